package dev.tilewright.render.gl;

/** A picture on the GPU. One that is larger than the largest texture is cut into a grid of patches. */
public final class Image {
    /** Row by row. */
    final AtlasRegion[] patches;

    final int patchSize;

    private final int width;
    private final int height;

    Image(int width, int height, int patchSize, AtlasRegion[] patches) {
        this.width = width;
        this.height = height;
        this.patchSize = patchSize;
        this.patches = patches;
    }

    public int width() {
        return width;
    }

    public int height() {
        return height;
    }

    AtlasRegion patch(int column, int row) {
        return patches[row * ((width - 1) / patchSize + 1) + column];
    }
}
