package dev.tilewright.lua.library;

import java.util.Locale;
import org.luaj.vm2.LuaString;

/**
 * One {@code %} item of a format, which prints as C's {@code printf} does.
 *
 * @param flags one bit for each character of {@link #FLAGS} that was given
 * @param precision {@link #UNSET} if none was given
 */
record FormatSpecifier(int flags, int width, int precision, char letter) {
    static final String FLAGS = "-+ #0";
    static final int UNSET = -1;

    private static final int LEFT = 1;
    private static final int PLUS = 2;
    private static final int SPACE = 4;
    private static final int ALTERNATE = 8;
    private static final int ZEROS = 16;

    private static final int DEFAULT_PRECISION = 6;
    private static final int FRACTION_BITS = 52;
    private static final int FRACTION_DIGITS = FRACTION_BITS / 4;

    void addCharacter(TextBuffer out, int code) {
        out.addRepeated(' ', has(LEFT) ? 0 : width - 1);
        out.add(code);
        out.addRepeated(' ', has(LEFT) ? width - 1 : 0);
    }

    void addString(TextBuffer out, LuaString text) {
        int length = precision == UNSET ? text.m_length : Math.min(precision, text.m_length);
        out.addRepeated(' ', has(LEFT) ? 0 : width - length);
        out.add(text, 0, length);
        out.addRepeated(' ', has(LEFT) ? width - length : 0);
    }

    void addSigned(TextBuffer out, long value) {
        if (flags == 0 && width == 0 && precision == UNSET) {
            out.addInteger(value);
        } else {
            String digits = Long.toUnsignedString(value < 0 ? -value : value);
            addPadded(out, sign(value < 0), withPrecision(digits), precision == UNSET);
        }
    }

    void addUnsigned(TextBuffer out, long value) {
        int base = letter == 'o' ? 8 : letter == 'u' ? 10 : 16;
        String digits = withPrecision(Long.toUnsignedString(value, base));
        String prefix = "";
        if (has(ALTERNATE) && base == 8 && !digits.startsWith("0")) {
            prefix = "0";
        } else if (has(ALTERNATE) && base == 16 && value != 0) {
            prefix = "0x";
        }
        addPadded(out, prefix, digits, precision == UNSET);
    }

    void addFloat(TextBuffer out, double value) {
        String sign = sign(value < 0 || 1 / value < 0);
        double size = Math.abs(value);
        int places = precision == UNSET ? DEFAULT_PRECISION : precision;
        if (!Double.isFinite(value)) {
            addPadded(out, sign, Double.isNaN(value) ? "nan" : "inf", false);
            return;
        }
        switch (letter) {
            case 'f' -> addPadded(out, sign, Decimals.fixed(size, places, has(ALTERNATE)), true);
            case 'e', 'E' -> addPadded(out, sign, Decimals.exponential(size, places, has(ALTERNATE)), true);
            case 'g', 'G' -> addPadded(out, sign, Decimals.general(size, places, has(ALTERNATE)), true);
            default -> addPadded(out, sign + "0x", hexadecimal(size), true);
        }
    }

    private String hexadecimal(double size) {
        int exponent = size == 0 ? 0 : Math.max(Math.getExponent(size), Double.MIN_EXPONENT);
        double significand = Math.scalb(size, -exponent);
        int needed = FRACTION_DIGITS
                - Math.min(Long.numberOfTrailingZeros(Double.doubleToLongBits(size)), FRACTION_BITS) / 4;
        int places = precision == UNSET ? needed : Math.min(precision, FRACTION_DIGITS);
        String digits = Long.toHexString((long) Math.rint(Math.scalb(significand, 4 * places)));
        digits = "0".repeat(places + 1 - digits.length()) + digits + "0".repeat(Math.max(precision - places, 0));
        String point = places > 0 || has(ALTERNATE) ? "." : "";
        return digits.charAt(0) + point + digits.substring(1) + (exponent < 0 ? "p" : "p+") + exponent;
    }

    private String withPrecision(String digits) {
        if (precision == 0 && digits.equals("0")) {
            return "";
        }
        return precision > digits.length() ? "0".repeat(precision - digits.length()) + digits : digits;
    }

    private String sign(boolean negative) {
        return negative ? "-" : has(PLUS) ? "+" : has(SPACE) ? " " : "";
    }

    private void addPadded(TextBuffer out, String prefix, String digits, boolean mayTakeZeros) {
        int missing = width - prefix.length() - digits.length();
        boolean zeros = mayTakeZeros && has(ZEROS) && !has(LEFT);
        out.addRepeated(' ', zeros || has(LEFT) ? 0 : missing);
        out.addAscii(inLetterCase(prefix));
        out.addRepeated('0', zeros ? missing : 0);
        out.addAscii(inLetterCase(digits));
        out.addRepeated(' ', has(LEFT) ? missing : 0);
    }

    private String inLetterCase(String text) {
        return letter <= 'Z' ? text.toUpperCase(Locale.ROOT) : text;
    }

    private boolean has(int flag) {
        return (flags & flag) != 0;
    }
}
