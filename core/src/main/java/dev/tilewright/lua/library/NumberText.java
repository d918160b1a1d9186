package dev.tilewright.lua.library;

import dev.tilewright.lua.Lua;
import java.nio.charset.StandardCharsets;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Numbers as text and text as numbers, as Lua 5.2 converts them. */
public final class NumberText {
    private static final int PRINTED_DIGITS = 14;

    /** So many decimal digits always fit a double exactly. */
    private static final int EXACT_DIGITS = 15;

    private NumberText() {}

    /** The number as C's {@code %.14g} prints it. NaN never has a sign, which would depend on the processor. */
    public static String format(double value) {
        long whole = (long) value;
        if ((double) whole == value && Math.abs(value) < 1e14) {
            return whole == 0 && 1 / value < 0 ? "-0" : Long.toString(whole);
        }
        if (Double.isNaN(value)) {
            return "nan";
        }
        String size = Double.isInfinite(value) ? "inf" : Decimals.general(Math.abs(value), PRINTED_DIGITS, false);
        return value < 0 ? "-" + size : size;
    }

    /** The steps of work to charge for printing the number: very large and very small ones need long arithmetic. */
    public static int cost(double value) {
        int exponent = value == 0 || !Double.isFinite(value) ? 0 : Math.abs(Math.getExponent(value));
        return exponent < 30 ? 16 : 4 * exponent;
    }

    /** The decimal or hexadecimal numeral that the bytes hold, with any space around it; NaN if there is none. */
    public static double parse(byte[] bytes, int offset, int length) {
        int end = trimEnd(bytes, offset, offset + length);
        int start = trimStart(bytes, offset, end);
        int at = skipSign(bytes, start, end);
        boolean hexadecimal = end - at > 2 && bytes[at] == '0' && (bytes[at + 1] | 0x20) == 'x';
        double size = hexadecimal ? hexadecimal(bytes, at, end) : decimal(bytes, at, end);
        return at > start && bytes[start] == '-' ? -size : size;
    }

    /** The integer that the bytes hold in a base from 2 to 36, as {@code tonumber(text, base)}; NaN if there is none. */
    public static double parse(byte[] bytes, int offset, int length, int base) {
        int end = trimEnd(bytes, offset, offset + length);
        int start = trimStart(bytes, offset, end);
        int first = skipSign(bytes, start, end);
        if (first == end || skipDigits(bytes, first, end, base) != end) {
            return Double.NaN;
        }
        double size = 0;
        for (int at = first; at < end; at++) {
            size = size * base + Character.digit(bytes[at], base);
        }
        return bytes[start] == '-' ? -size : size;
    }

    /** The number that the value is or spells; NaN if it is neither. */
    static double coerce(Lua lua, LuaValue value) {
        if (value instanceof LuaString text) {
            lua.charge(text.m_length);
            return parse(text.m_bytes, text.m_offset, text.m_length);
        }
        return value.type() == LuaValue.TNUMBER ? value.todouble() : Double.NaN;
    }

    private static double decimal(byte[] bytes, int start, int end) {
        long significand = 0;
        int point = -1;
        int at = start;
        for (; at < end; at++) {
            int digit = bytes[at] - '0';
            if (digit >= 0 && digit <= 9) {
                significand = significand * 10 + digit;
            } else if (bytes[at] == '.' && point < 0) {
                point = at;
            } else {
                break;
            }
        }
        int digits = at - start - (point < 0 ? 0 : 1);
        if (digits == 0 || (at < end && !isExponent(bytes, at, end, 'e'))) {
            return Double.NaN;
        }
        if (at == end && digits <= EXACT_DIGITS) {
            return point < 0 ? (double) significand : Decimals.scale((double) significand, point + 1 - end);
        }
        return Double.parseDouble(text(bytes, start, end));
    }

    private static double hexadecimal(byte[] bytes, int start, int end) {
        int first = start + "0x".length();
        int point = skipDigits(bytes, first, end, 16);
        int at = point < end && bytes[point] == '.' ? skipDigits(bytes, point + 1, end, 16) : point;
        boolean hasDigits = point > first || at > point + 1;
        if (!hasDigits || (at < end && !isExponent(bytes, at, end, 'p'))) {
            return Double.NaN;
        }
        return Double.parseDouble(text(bytes, start, end) + (at == end ? "p0" : ""));
    }

    private static boolean isExponent(byte[] bytes, int at, int end, char letter) {
        int first = skipSign(bytes, at + 1, end);
        return (bytes[at] | 0x20) == letter && first < end && skipDigits(bytes, first, end, 10) == end;
    }

    private static int skipSign(byte[] bytes, int at, int end) {
        return at < end && (bytes[at] == '-' || bytes[at] == '+') ? at + 1 : at;
    }

    private static int skipDigits(byte[] bytes, int start, int end, int base) {
        int at = start;
        while (at < end && bytes[at] > 0 && Character.digit(bytes[at], base) >= 0) {
            at++;
        }
        return at;
    }

    private static int trimStart(byte[] bytes, int start, int end) {
        int at = start;
        while (at < end && isSpace(bytes[at])) {
            at++;
        }
        return at;
    }

    private static int trimEnd(byte[] bytes, int start, int end) {
        int at = end;
        while (at > start && isSpace(bytes[at - 1])) {
            at--;
        }
        return at;
    }

    private static boolean isSpace(byte character) {
        return character == ' ' || (character >= '\t' && character <= '\r');
    }

    private static String text(byte[] bytes, int start, int end) {
        return new String(bytes, start, end - start, StandardCharsets.ISO_8859_1);
    }
}
