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

    /** Has a sampler read the picture, and sets a {@code vec4} to its corner and its size in that texture, from 0 to 1. */
    public void bind(GlProgram program, String sampler, int unit, String area) {
        AtlasRegion patch = patches[0];
        double across = patch.page().width;
        double down = patch.page().height;
        program.setTexture(sampler, unit, patch.page().texture);
        program.set(area, patch.x() / across, patch.y() / down, patch.width() / across, patch.height() / down);
    }

    AtlasRegion patch(int column, int row) {
        return patches[row * ((width - 1) / patchSize + 1) + column];
    }
}
