package dev.tilewright.render.world;

import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.Painter;
import dev.tilewright.render.gl.Placement;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.Entity;
import org.jspecify.annotations.Nullable;

/** How an entity looks in this frame. It is used again and again, so that a frame allocates nothing. */
@SuppressWarnings("NullAway.Init") // Posing sets the entity before anything reads it.
final class Figure {
    final Placement at = new Placement();
    Entity entity;
    boolean visible;
    boolean hasCallback;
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

    /** The higher, the further in front. */
    long rank;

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
        if (frame < 0 || frame >= frames(sheet, width, height)) {
            return false;
        }
        int row = frame / columns;
        image = sheet;
        imageX = (frame - row * columns) * width;
        imageY = row * height;
        imageWidth = width;
        imageHeight = height;
        return true;
    }

    /** Text with no box may run anywhere, and so is left to the culling of its letters. */
    boolean shows(Painter painter) {
        return visible && (text != null || painter.sees(at));
    }

    static int frames(Image sheet, int width, int height) {
        return (sheet.width() / width) * (sheet.height() / height);
    }

    /** What to say of a frame that a sheet lacks. */
    static String noSuchFrame(String path, Image sheet, int width, int height, int frame) {
        return "there is no frame " + frame + " in \"" + path + "\", which has " + frames(sheet, width, height)
                + " frames of " + width + "×" + height + " pixels; they count from 0";
    }
}
