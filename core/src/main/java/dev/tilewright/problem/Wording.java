package dev.tilewright.problem;

import dev.tilewright.Internal;
import java.util.Locale;
import java.util.Optional;

/** Phrases that messages share. */
public final class Wording {
    private static final int LONGEST_QUOTE = 200;

    private Wording() {}

    /** A user's text in quotes, cut short if it is long. */
    public static String quote(String text) {
        return '"' + shorten(text, LONGEST_QUOTE) + '"';
    }

    /** The text, or so many of its characters and an ellipsis. */
    @Internal
    public static String shorten(String text, int most) {
        return text.codePointCount(0, text.length()) > most
                ? text.substring(0, text.offsetByCodePoints(0, most)) + "…"
                : text;
    }

    /** A number with a noun whose plural ends in s. */
    @Internal
    public static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** {@code ; did you mean "slime"?} for the nearest of the known names, or nothing if none is near. */
    public static String didYouMean(String wrong, Iterable<String> known) {
        return nearest(wrong, known)
                .map(name -> "; did you mean " + quote(name) + "?")
                .orElse("");
    }

    /** The known name that the wrong one is most likely a slip for. */
    public static Optional<String> nearest(String wrong, Iterable<String> known) {
        return nearest(wrong, known, Math.max(1, (wrong.length() + 1) / 3));
    }

    /** The nearest known name that is at most so many slips of the keyboard away, whatever its letter case. */
    public static Optional<String> nearest(String wrong, Iterable<String> known, int mostSlips) {
        String typed = wrong.toLowerCase(Locale.ROOT);
        String best = null;
        int fewest = mostSlips;
        for (String name : known) {
            if (Math.abs(name.length() - typed.length()) > fewest) {
                continue;
            }
            int slips = slips(typed, name.toLowerCase(Locale.ROOT));
            if (slips < fewest || (slips == fewest && (best == null || name.compareTo(best) < 0))) {
                best = name;
                fewest = slips;
            }
        }
        return Optional.ofNullable(best);
    }

    /** The text with line breaks and other control characters written as escapes. */
    static String oneLine(String text) {
        StringBuilder line = new StringBuilder(text.length());
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            switch (c) {
                case '\n' -> line.append("\\n");
                case '\r' -> line.append("\\r");
                case '\t' -> line.append(' ');
                default -> line.append(Character.isISOControl(c) ? "\\" + (int) c : c);
            }
        }
        return line.toString();
    }

    /** The edit distance, in which two swapped neighbours are one slip. */
    private static int slips(String a, String b) {
        int[][] cost = new int[a.length() + 1][b.length() + 1];
        for (int i = 0; i <= a.length(); i++) {
            for (int j = 0; j <= b.length(); j++) {
                if (i == 0 || j == 0) {
                    cost[i][j] = i + j;
                    continue;
                }
                int replace = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
                cost[i][j] = Math.min(replace, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
                if (i > 1 && j > 1 && a.charAt(i - 1) == b.charAt(j - 2) && a.charAt(i - 2) == b.charAt(j - 1)) {
                    cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
                }
            }
        }
        return cost[a.length()][b.length()];
    }
}
