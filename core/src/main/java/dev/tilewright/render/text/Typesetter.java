package dev.tilewright.render.text;

import dev.tilewright.world.internal.text.RichText;
import dev.tilewright.world.internal.text.SpanStyle;
import java.text.Bidi;
import java.text.BreakIterator;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Breaks text into lines by Unicode's rules, and puts right-to-left scripts in the order in which they are seen. */
final class Typesetter {
    /** No screen shows more, and a script that asks for more should not stall the frame. */
    private static final int LONGEST_TEXT = 20_000;

    private static final Pattern LINE_BREAK = Pattern.compile("\\R");
    private static final String MIRRORED_PAIRS = "()[]{}<>«»";

    private Typesetter() {}

    /** The width is in ems, and infinite for lines that break only where the text says. */
    static TextLayout set(Font font, RichText text, float width, boolean bold, boolean kerning) {
        StringBuilder shown = new StringBuilder();
        List<SpanStyle> styles = new ArrayList<>();
        for (RichText.Span span : text.spans()) {
            int room = Math.max(0, LONGEST_TEXT - shown.length());
            String part = composed(span.text().substring(0, Math.min(span.text().length(), room)));
            shown.append(part);
            styles.addAll(Collections.nCopies(part.length(), span.style()));
        }
        List<TextLayout.TextLine> lines = new ArrayList<>();
        Matcher breaks = LINE_BREAK.matcher(shown);
        for (int start = 0; start >= 0; ) {
            boolean more = breaks.find();
            int end = more ? breaks.start() : shown.length();
            new Paragraph(shown.substring(start, end), styles.subList(start, end), new GlyphPlacer(font, bold, kerning))
                    .breakInto(lines, width);
            start = more ? breaks.end() : -1;
        }
        return new TextLayout(font, lines, bold);
    }

    private static String composed(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFC).replace("\t", "    ");
    }

    private static int mirrored(int codePoint) {
        int index = MIRRORED_PAIRS.indexOf(codePoint);
        return index < 0 ? codePoint : MIRRORED_PAIRS.charAt(index ^ 1);
    }

    private static final class Paragraph {
        private final String text;
        private final List<SpanStyle> styles;
        private final GlyphPlacer placer;
        private final Bidi directions;
        private float[] advances = {};

        Paragraph(String text, List<SpanStyle> styles, GlyphPlacer placer) {
            this.styles = styles;
            this.text = text;
            this.placer = placer;
            directions = new Bidi(text, Bidi.DIRECTION_DEFAULT_LEFT_TO_RIGHT);
        }

        void breakInto(List<TextLayout.TextLine> lines, float width) {
            advances = Float.isFinite(width) ? placer.advances(text, styles) : new float[text.length()];
            int start = 0;
            for (int fits = fitting(0, width); fits < text.length(); fits = fitting(start, width)) {
                int end = breakBefore(start, fits);
                lines.add(line(
                        start,
                        start + text.substring(start, end).stripTrailing().length(),
                        false));
                start = end;
            }
            lines.add(line(start, text.length(), true));
        }

        /** The end of the characters from the start on that fit, which is at least one. Spaces may hang over. */
        private int fitting(int start, float width) {
            float taken = 0;
            int previous = 0;
            for (int at = start; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
                int codePoint = text.codePointAt(at);
                taken += placer.kern(previous, codePoint) + advances[at];
                if (taken > width + 0.001f && at > start && codePoint != ' ') {
                    return at;
                }
                previous = codePoint;
            }
            return text.length();
        }

        /** The last place to break a line at; a word that is longer than a line is cut. */
        private int breakBefore(int start, int limit) {
            // Thai has no spaces, and only its own locale has the dictionary that finds its words.
            boolean thai = Character.UnicodeScript.of(text.codePointAt(limit)) == Character.UnicodeScript.THAI;
            BreakIterator breaks = BreakIterator.getLineInstance(thai ? Locale.forLanguageTag("th") : Locale.ROOT);
            breaks.setText(text);
            int found = breaks.isBoundary(limit) ? limit : breaks.preceding(limit);
            return found > start ? found : limit;
        }

        private TextLayout.TextLine line(int start, int end, boolean last) {
            int[] order = asSeen(start, end).filter(at -> !isSecondHalf(at)).toArray();
            int[] codePoints = new int[order.length];
            SpanStyle[] seen = new SpanStyle[order.length];
            for (int i = 0; i < order.length; i++) {
                int codePoint = text.codePointAt(order[i]);
                codePoints[i] = directions.getLevelAt(order[i]) % 2 == 0 ? codePoint : mirrored(codePoint);
                seen[i] = styles.get(order[i]);
            }
            return placer.line(codePoints, seen, last, !directions.baseIsLeftToRight());
        }

        private boolean isSecondHalf(int at) {
            return at > 0 && Character.isSurrogatePair(text.charAt(at - 1), text.charAt(at));
        }

        /** The indexes of a line's chars, from left to right. */
        private IntStream asSeen(int start, int end) {
            if (directions.isLeftToRight() || start == end) {
                return IntStream.range(start, end);
            }
            Bidi line = directions.createLineBidi(start, end);
            byte[] levels = new byte[line.getRunCount()];
            IntStream[] runs = new IntStream[levels.length];
            for (int run = 0; run < runs.length; run++) {
                levels[run] = (byte) line.getRunLevel(run);
                int from = start + line.getRunStart(run);
                int to = start + line.getRunLimit(run);
                IntStream forward = IntStream.range(from, to);
                runs[run] = levels[run] % 2 == 0 ? forward : forward.map(at -> from + to - 1 - at);
            }
            Bidi.reorderVisually(levels, 0, runs, 0, runs.length);
            return List.of(runs).stream().flatMapToInt(run -> run);
        }
    }
}
