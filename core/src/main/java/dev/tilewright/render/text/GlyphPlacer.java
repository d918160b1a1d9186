package dev.tilewright.render.text;

import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.world.internal.text.SpanStyle;
import java.util.ArrayList;
import java.util.List;

/** Measures characters in ems, and sets them side by side in a line. */
final class GlyphPlacer {
    /** The side of an icon, in ems. */
    static final float ICON = 1.15f;

    private static final int NON_JOINER = 0x200c;
    private static final int JOINER = 0x200d;

    private final Font font;
    private final boolean bold;
    private final boolean kerning;
    private final IntArray signs = new IntArray();
    private final FloatArray xs = new FloatArray();
    private final FloatArray ys = new FloatArray();
    private final List<SpanStyle> placed = new ArrayList<>();
    private float x;

    GlyphPlacer(Font font, boolean bold, boolean kerning) {
        this.font = font;
        this.bold = bold;
        this.kerning = kerning;
    }

    /** Sets characters that are in the order in which they are seen. */
    TextLayout.TextLine line(int[] codePoints, SpanStyle[] styles, boolean last, boolean rightToLeft) {
        signs.clear();
        placed.clear();
        xs.clear();
        ys.clear();
        x = 0;
        int gaps = 0;
        int previous = 0;
        int at = 0;
        while (at < codePoints.length) {
            int end = endOfWordToShape(codePoints, at);
            if (end > at && shape(codePoints, styles[at], at, end)) {
                at = end;
                previous = 0;
            } else if (isVisible(codePoints[at++])) {
                int codePoint = codePoints[at - 1];
                x += kern(previous, codePoint);
                put(codePoint, styles[at - 1], x, 0);
                x += advance(codePoint, styles[at - 1]);
                gaps += codePoint == ' ' && !last ? 1 : 0;
                previous = codePoint;
            }
        }
        return new TextLayout.TextLine(
                signs.toArray(), placed.toArray(new SpanStyle[0]), xs.toArray(), ys.toArray(), x, gaps, rightToLeft);
    }

    float advance(int codePoint, SpanStyle style) {
        if (style.icon() != null) {
            return ICON;
        }
        float advance = isVisible(codePoint) ? font.faceFor(codePoint).advance(codePoint) : 0;
        return (bold || style.has(SpanStyle.BOLD)) && advance > 0 ? advance + Font.BOLDER : advance;
    }

    float kern(int left, int right) {
        Face face = font.faceFor(right);
        return kerning && left != 0 && font.faceFor(left) == face ? face.kerning(left, right) : 0;
    }

    private int endOfWordToShape(int[] codePoints, int start) {
        Face face = font.faceFor(codePoints[start]);
        int end = start;
        while (end < codePoints.length
                && ((Shaper.isNeededFor(codePoints[end]) && face.has(codePoints[end]))
                        || (end > start && (codePoints[end] == JOINER || codePoints[end] == NON_JOINER)))) {
            end++;
        }
        return end;
    }

    private boolean shape(int[] codePoints, SpanStyle style, int start, int end) {
        StringBuilder word = new StringBuilder(new String(codePoints, start, end - start));
        boolean rightToLeft = word.codePoints().anyMatch(GlyphPlacer::isRightToLeft);
        Face face = font.faceFor(codePoints[start]);
        Shaper.Shaped shaped = face.shaper.shape((rightToLeft ? word.reverse() : word).toString(), rightToLeft);
        if (shaped == null) {
            return false;
        }
        for (int i = 0; i < shaped.glyphs().length; i++) {
            if (shaped.shows(i)) {
                put(font.sign(face, shaped.glyphs()[i]), style, x + shaped.places()[2 * i], shaped.places()[2 * i + 1]);
            }
        }
        x += shaped.places()[2 * shaped.glyphs().length];
        return true;
    }

    private void put(int sign, SpanStyle style, float atX, float atY) {
        placed.add(style);
        signs.add(sign);
        xs.add(atX);
        ys.add(atY);
    }

    private static boolean isRightToLeft(int codePoint) {
        byte direction = Character.getDirectionality(codePoint);
        return direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
    }

    private static boolean isVisible(int codePoint) {
        int type = Character.getType(codePoint);
        boolean variationSelector = codePoint >= 0xfe00 && codePoint <= 0xfe0f;
        return type != Character.FORMAT && type != Character.CONTROL && !variationSelector;
    }
}
