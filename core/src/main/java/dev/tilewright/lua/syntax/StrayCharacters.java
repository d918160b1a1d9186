package dev.tilewright.lua.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.List;
import java.util.Locale;

/** Names the characters that web pages, word processors and other keyboards put in place of Lua's own. */
final class StrayCharacters {
    private static final int LONGEST_ENCODING = 4;
    private static final String LOOKALIKES =
            "\u2010\u2011\u2012\u2013\u2014\u2212\u00D7\u00F7\u2026\u2260\u2264\u2265\u3001\u3002\u037E";
    private static final List<String> MEANT =
            List.of("-", "-", "-", "-", "-", "-", "*", "/", "...", "~=", "<=", ">=", ",", ".", ";");
    /** From an ASCII character to its full-width form. */
    private static final int WIDENING = 0xFEE0;

    private StrayCharacters() {}

    /** The error for a byte with which no token begins. */
    static String describe(byte[] source, int at) {
        int code = new String(source, at, Math.min(LONGEST_ENCODING, source.length - at), UTF_8).codePointAt(0);
        if (code < 0xA0 || code == 0xFFFD) {
            return "unexpected symbol near char(" + (source[at] & 0xFF) + ")";
        }
        String number = "(U+%04X)".formatted(code);
        String shown = Character.toString(code);
        if (Character.isSpaceChar(code)) {
            boolean noBreak = code == 0xA0 || code == 0x2007 || code == 0x202F;
            return "unexpected " + (noBreak ? "no-break space " : "typographic space ") + number
                    + "; type a plain space in its place";
        }
        if (Character.getType(code) == Character.FORMAT) {
            return "unexpected invisible character " + number + ", a "
                    + Character.getName(code).toLowerCase(Locale.ROOT) + "; delete it";
        }
        if ((code >= 0x2018 && code <= 0x201F) || "\u00AB\u00BB\u00B4\u2032\u2033".indexOf(code) >= 0) {
            return "unexpected curly quote " + shown + " " + number + "; Lua's strings take straight quotes, \" or '";
        }
        String unexpected = "unexpected character " + shown + " " + number;
        if (LOOKALIKES.indexOf(code) >= 0) {
            return unexpected + "; type " + MEANT.get(LOOKALIKES.indexOf(code)) + " in its place";
        }
        if (code - WIDENING > ' ' && code - WIDENING <= '~') {
            return unexpected + "; type " + Character.toString(code - WIDENING) + " in its place";
        }
        return unexpected + (Character.isLetter(code) ? "; a name may have only the letters A to Z, digits and _" : "");
    }
}
