package dev.tilewright.render.text;

import com.badlogic.gdx.utils.FloatArray;
import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.world.internal.text.SpanStyle;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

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
            if (end > at && shape(codePoints, styles, at, end)) {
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

    /** How far each char of a paragraph moves the pen, without kerning. A shaped cluster's first has all of its width. */
    float[] advances(String text, List<SpanStyle> styles) {
        float[] advances = new float[text.length()];
        int[] codePoints = text.codePoints().toArray();
        int[] starts = new int[codePoints.length + 1];
        for (int at = 0; at < codePoints.length; at++) {
            starts[at + 1] = starts[at] + Character.charCount(codePoints[at]);
        }
        int at = 0;
        while (at < codePoints.length) {
            int end = endOfWordToShape(codePoints, at);
            int[] word = Arrays.copyOfRange(codePoints, at, end);
            Face face = font.faceFor(codePoints[at]);
            Shaper.Shaped shaped = end > at ? face.shape(word, isRightToLeft(word)) : null;
            for (int i = 0; shaped != null && i < shaped.glyphs().length; i++) {
                int first = starts[at + shaped.clusters()[i]];
                advances[first] += widened(shaped.advances()[i], face, styles.get(first));
            }
            for (end = Math.max(end, at + 1); at < end; at++) {
                advances[starts[at]] += shaped == null ? advance(codePoints[at], styles.get(starts[at])) : 0;
            }
        }
        return advances;
    }

    private float advance(int codePoint, SpanStyle style) {
        if (style.icon() != null) {
            return ICON;
        }
        Face face = font.faceFor(codePoint);
        return widened(isVisible(codePoint) ? face.advance(codePoint) : 0, face, style);
    }

    private float widened(float advance, Face face, SpanStyle style) {
        return (bold || style.has(SpanStyle.BOLD)) && advance > 0 ? advance + face.bolder() : advance;
    }

    float kern(int left, int right) {
        Face face = font.faceFor(right);
        return kerning && left != 0 && font.faceFor(left) == face ? face.kerning(left, right) : 0;
    }

    private int endOfWordToShape(int[] codePoints, int start) {
        Face face = font.faceFor(codePoints[start]);
        int end = start;
        while (end < codePoints.length
                && face.nativeSize() == 0
                && ((needsShaping(codePoints[end]) && face.has(codePoints[end]))
                        || (end > start && (codePoints[end] == JOINER || codePoints[end] == NON_JOINER)))) {
            end++;
        }
        return end;
    }

    private boolean shape(int[] codePoints, SpanStyle[] styles, int start, int end) {
        boolean rightToLeft = isRightToLeft(Arrays.copyOfRange(codePoints, start, end));
        IntUnaryOperator asSeen = written -> rightToLeft ? end - 1 - written : start + written;
        int[] word = IntStream.range(0, end - start)
                .map(at -> codePoints[asSeen.applyAsInt(at)])
                .toArray();
        Face face = font.faceFor(codePoints[start]);
        Shaper.Shaped shaped = face.shape(word, rightToLeft);
        for (int i = 0; shaped != null && i < shaped.glyphs().length; i++) {
            SpanStyle style = styles[asSeen.applyAsInt(shaped.clusters()[i])];
            put(font.sign(face, shaped.glyphs()[i]), style, x + shaped.offsetsX()[i], shaped.offsetsY()[i]);
            x += widened(shaped.advances()[i], face, style);
        }
        return shaped != null;
    }

    private void put(int sign, SpanStyle style, float atX, float atY) {
        placed.add(style);
        signs.add(sign);
        xs.add(atX);
        ys.add(atY);
    }

    /** The letters and marks of the scripts from Hebrew to Myanmar, and of their relatives further on in Unicode. */
    private static boolean needsShaping(int codePoint) {
        int type = Character.getType(codePoint);
        boolean inWord = Character.isLetter(codePoint)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK;
        return inWord
                && ((codePoint >= 0x590 && codePoint < 0x10a0)
                        || (codePoint >= 0x1700 && codePoint < 0x1d00)
                        || (codePoint >= 0xa800 && codePoint < 0xac00)
                        || (codePoint >= 0x10a00 && codePoint < 0x12000)
                        || (codePoint >= 0x1e900 && codePoint < 0x1e960));
    }

    private static boolean isRightToLeft(int[] word) {
        return Arrays.stream(word)
                .map(Character::getDirectionality)
                .anyMatch(direction -> direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT
                        || direction == Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC);
    }

    private static boolean isVisible(int codePoint) {
        int type = Character.getType(codePoint);
        boolean variationSelector = codePoint >= 0xfe00 && codePoint <= 0xfe0f;
        return type != Character.FORMAT && type != Character.CONTROL && !variationSelector;
    }
}
