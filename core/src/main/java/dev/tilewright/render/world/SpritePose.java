package dev.tilewright.render.world;

import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.gl.Quads;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.Tile;
import org.jspecify.annotations.Nullable;

/** How an entity looks in this frame. It is used again and again, so that a frame allocates nothing. */
final class SpritePose {
    final QuadTransform at = new QuadTransform();
    boolean visible;
    int color;

    /** With neither a picture nor text, it is a placeholder. */
    @Nullable
    Image image;

    int imageX;
    int imageY;
    int imageWidth;
    int imageHeight;

    Shape.@Nullable Text text;
    double rotation;

    /** From where the entity is at the tick to where it shows, in the pixels of the map's picture. */
    double glideX;

    double glideY;

    double feet;
    double depth;

    void show(@Nullable Image picture, Tile tile) {
        image = picture;
        imageX = tile.x();
        imageY = tile.y();
        imageWidth = tile.width();
        imageHeight = tile.height();
    }

    /** Shows a frame of a sheet, and returns false if the sheet has no such frame. */
    boolean show(Image sheet, int width, int height, int frame) {
        int columns = sheet.width() / width;
        int row = frame / Math.max(1, columns);
        if (frame < 0 || columns == 0 || (row + 1L) * height > sheet.height()) {
            return false;
        }
        image = sheet;
        imageX = (frame - row * columns) * width;
        imageY = row * height;
        imageWidth = width;
        imageHeight = height;
        return true;
    }

    /** Text with no box may run anywhere, and so is left to the culling of its letters. */
    boolean shows(QuadBatch painter) {
        return visible && (text != null || painter.sees(at));
    }

    /** Adds its picture, or returns false if it has none and must be drawn in full. */
    boolean addTo(Quads quads) {
        if (image != null) {
            quads.add(image, imageX, imageY, imageWidth, imageHeight, at, color);
        }
        return image != null;
    }

    private static int frames(Image sheet, int width, int height) {
        return (sheet.width() / width) * (sheet.height() / height);
    }

    /** What to say of a frame that a sheet lacks. */
    static String noSuchFrame(String path, Image sheet, int width, int height, int frame) {
        return "there is no frame " + frame + " in \"" + path + "\", which has " + frames(sheet, width, height)
                + " frames of " + width + "×" + height + " pixels; they count from 0";
    }
}
