package dev.tilewright.render.text;

import java.awt.FontFormatException;
import java.awt.font.FontRenderContext;
import java.awt.font.GlyphVector;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import org.jspecify.annotations.Nullable;

/**
 * Picks and places a font's glyphs for scripts whose letters merge, stack or change places, such as Devanagari and Thai.
 * The JDK's HarfBuzz does the work. It is slow to load, and so is left alone until such text is drawn.
 */
final class Shaper {
    private static final float EM = 1024;

    /** The JDK's mark for a glyph that has been merged into another. */
    private static final int FIRST_INVISIBLE = 0xfffe;

    private final byte[] file;
    private java.awt.@Nullable Font font;
    private boolean failed;

    /** Glyphs from left to right, with x and y of each in ems, and then those of the pen after the last. */
    record Shaped(int[] glyphs, float[] places) {
        boolean shows(int index) {
            return glyphs[index] >= 0 && glyphs[index] < FIRST_INVISIBLE;
        }
    }

    Shaper(byte[] file) {
        this.file = file;
    }

    /** From Syriac to Myanmar, less Arabic's extensions, and from Tagalog to the scripts of Sumatra. */
    static boolean isNeededFor(int codePoint) {
        return (codePoint >= 0x700 && codePoint < 0x750)
                || (codePoint >= 0x780 && codePoint < 0x870)
                || (codePoint >= 0x900 && codePoint < 0x10a0)
                || (codePoint >= 0x1700 && codePoint < 0x1c50);
    }

    /** Shapes a word in the order it is written; null if this Java cannot, as one that lacks its desktop module. */
    @Nullable
    Shaped shape(String word, boolean rightToLeft) {
        try {
            return failed ? null : layOut(word.toCharArray(), rightToLeft);
        } catch (FontFormatException | IOException | LinkageError | InternalError e) {
            failed = true;
            return null;
        }
    }

    private Shaped layOut(char[] word, boolean rightToLeft) throws FontFormatException, IOException {
        if (font == null) {
            font = java.awt.Font.createFont(java.awt.Font.TRUETYPE_FONT, new ByteArrayInputStream(file))
                    .deriveFont(EM);
        }
        int direction = rightToLeft ? java.awt.Font.LAYOUT_RIGHT_TO_LEFT : java.awt.Font.LAYOUT_LEFT_TO_RIGHT;
        GlyphVector vector =
                font.layoutGlyphVector(new FontRenderContext(null, true, true), word, 0, word.length, direction);
        float[] places = vector.getGlyphPositions(0, vector.getNumGlyphs() + 1, null);
        for (int i = 0; i < places.length; i++) {
            places[i] /= EM;
        }
        return new Shaped(vector.getGlyphCodes(0, vector.getNumGlyphs(), null), places);
    }
}
