package dev.tilewright.render.world;

import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.gl.Quads;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.Tile;
import java.util.ArrayList;
import java.util.List;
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

    /** Whether it is a part that is drawn before its sprite. */
    boolean behind;

    /** How many of the parts are in use. */
    int partCount;

    private final List<SpritePose> parts = new ArrayList<>();

    /** One more part, which shows nothing yet. */
    SpritePose nextPart() {
        if (partCount == parts.size()) {
            parts.add(new SpritePose());
        }
        SpritePose part = parts.get(partCount++);
        part.image = null;
        return part;
    }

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
    boolean shows(QuadBatch batch) {
        return visible && (text != null || batch.sees(at) || (partCount > 0 && showsPart(batch)));
    }

    /** Adds its picture, or returns false if it has none and must be drawn in full. */
    boolean addTo(Quads quads) {
        if (image == null) {
            return false;
        }
        addParts(quads, true);
        quads.add(image, imageX, imageY, imageWidth, imageHeight, at, color);
        addParts(quads, false);
        return true;
    }

    /** Takes it with its parts as measured in a frame, and tints them. */
    void putWithin(QuadTransform frame, int tint) {
        at.within(frame);
        color = Colors.multiply(color, tint);
        for (int i = 0; i < partCount; i++) {
            parts.get(i).putWithin(frame, tint);
        }
    }

    private void addParts(Quads quads, boolean thoseBehind) {
        for (int i = 0; i < partCount; i++) {
            if (parts.get(i).behind == thoseBehind) {
                parts.get(i).addTo(quads);
            }
        }
    }

    private boolean showsPart(QuadBatch batch) {
        for (int i = 0; i < partCount; i++) {
            if (parts.get(i).image != null && batch.sees(parts.get(i).at)) {
                return true;
            }
        }
        return false;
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
