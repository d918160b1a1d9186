package dev.tilewright.render.text;

import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.world.internal.text.SpanStyle;
import org.jspecify.annotations.Nullable;

/** Where and how text is drawn. It is mutable so that a frame allocates nothing. */
public final class TextBox {
    public double x;
    public double y;
    public double width;
    public double height;

    /** The height of an em. */
    public double size;

    public int color;

    /** How much of the text shows, from 0 to 1. */
    public double share = 1;

    /** The share of the spare width that goes before each line: 0 aligns left and 1 right. */
    public double alignX;

    /** The share of the spare height that goes above the text. */
    public double alignY;

    /** Whether it is a shadow, which has one colour and no icons. */
    public boolean shadow;

    /** The clock by which letters wave and shake. */
    public double seconds;

    public @Nullable IconPainter icons;

    public boolean justified;
    public boolean italic;
    public boolean underline;
    public boolean strikeout;

    /** Whether what does not fit in the box is cut off. */
    public boolean clipped;

    /** Clockwise degrees around the top left. */
    public double rotation;

    /** What the box lies in, if that is turned or stretched. */
    public @Nullable QuadTransform transform;

    /** A colour that all are multiplied with. */
    public int tint = Colors.WHITE;

    /** Draws the pictures that stand among the letters. */
    @FunctionalInterface
    public interface IconPainter {
        void draw(SpanStyle.Icon icon, double x, double y, double side);
    }
}
