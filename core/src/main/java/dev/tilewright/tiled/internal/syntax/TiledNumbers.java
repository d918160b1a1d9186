package dev.tilewright.tiled.internal.syntax;

/** Numbers as Tiled writes them. */
public final class TiledNumbers {
    /** With this many digits, both a number's digits and its power of ten are exact doubles. */
    private static final int EXACT_DIGITS = 15;

    private TiledNumbers() {}

    /** The finite decimal number in a text, or NaN if it is none. */
    public static double parse(String text) {
        boolean negative = text.startsWith("-");
        long digits = 0;
        long divisor = 0;
        int count = 0;
        for (int i = negative ? 1 : 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && count < EXACT_DIGITS) {
                digits = digits * 10 + (c - '0');
                divisor *= 10;
                count++;
            } else if (c == '.' && divisor == 0) {
                divisor = 1;
            } else {
                return parseAnyForm(text.strip());
            }
        }
        return count == 0 ? Double.NaN : (double) (negative ? -digits : digits) / Math.max(1, divisor);
    }

    private static double parseAnyForm(String text) {
        for (int i = 0; i < text.length(); i++) {
            if ("0123456789+-.eE".indexOf(text.charAt(i)) < 0) {
                return Double.NaN;
            }
        }
        try {
            double value = Double.parseDouble(text);
            return Double.isFinite(value) ? value : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }
}
