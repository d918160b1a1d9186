package dev.tilewright.render.text;

import dev.tilewright.render.gl.Atlas;
import dev.tilewright.render.gl.Image;
import org.jspecify.annotations.Nullable;

/** A font file. It measures in ems and without hinting, so that text breaks at the same words at every zoom. */
interface Face {
    float ascent();

    float lineHeight();

    /** How much wider a bold character is. */
    float bolder();

    /** The pixels to an em at which a bitmap font was drawn, or 0 for outlines. */
    int nativeSize();

    /** 0 for a character that it lacks. */
    int glyphOf(int codePoint);

    default boolean has(int codePoint) {
        return glyphOf(codePoint) != 0;
    }

    float advance(int codePoint);

    float kerning(int left, int right);

    /** Shapes a word in the order it is written, or gives null if it cannot. */
    Shaper.@Nullable Shaped shape(int[] word, boolean rightToLeft);

    /** Draws a glyph at so many pixels to an em, made bolder by some, and with a clear border for smooth edges. */
    Glyph rasterize(int glyph, int pixels, int bolder, Atlas atlas);

    void dispose();

    /** A character's picture, and where its top left is from the pen on the baseline. */
    record Glyph(@Nullable Image image, int left, int top) {
        static final Glyph BLANK = new Glyph(null, 0, 0);
    }
}
