package dev.tilewright.world.internal.view;

import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.TextStyle;

/** What the engine's widgets need of a canvas, beyond what scripts have. */
public interface RichCanvas extends Canvas {
    /** Writes a share of the text, from 0 to 1, with each letter where it is in the whole. */
    void write(RichText text, double x, double y, TextStyle style, double share);

    double widthOf(RichText text, TextStyle style);

    double heightOf(RichText text, TextStyle style);

    /**
     * Draws a picture, a frame of one or a tile in the middle of a box, as large as fits. Pixel art grows by whole steps.
     *
     * @param frameWidth 0 for the whole picture
     */
    void fit(
            String name,
            boolean isTile,
            int frameWidth,
            int frameHeight,
            int frame,
            double x,
            double y,
            double width,
            double height);

    /** The width (0) or the height (1) of a named tile. */
    double tileSize(String name, int axis);

    /** Cuts off what is drawn outside a rectangle, until {@link #unclip}. A later call replaces it. */
    void clipTo(double x, double y, double width, double height);

    void unclip();

    /** Undoes the transform, clip, tint and blend mode that a callback has left. */
    void resetState();

    /** Fades all that is drawn from now on. */
    void setOpacity(double opacity);
}
