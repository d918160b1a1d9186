package dev.tilewright.lua.syntax;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Strings;
import java.io.ByteArrayOutputStream;
import org.luaj.vm2.LuaString;

/** A place in the bytes of a chunk. It counts lines, and reads what may span them: blanks, comments and strings. */
final class SourceText {
    static final int END = -1;
    private static final int LONGEST_EXCERPT = 80;

    final byte[] bytes;
    final String name;
    int at;
    int line = 1;

    /** The string that is being read. */
    private final ByteArrayOutputStream text = new ByteArrayOutputStream();

    SourceText(byte[] bytes, String name) {
        this.bytes = bytes;
        this.name = name;
        if (peek(0) == 0xEF && peek(1) == 0xBB && peek(2) == 0xBF) {
            at = 3;
        }
        if (peek(0) == '#') {
            skipLine();
        }
    }

    int peek(int ahead) {
        return at + ahead < bytes.length ? bytes[at + ahead] & 0xFF : END;
    }

    LuaException error(String reason) {
        return LuaException.syntax(name, line, reason);
    }

    /** An error that quotes a part of the source. */
    LuaException error(String reason, int start, int end) {
        String excerpt = new String(bytes, start, Math.min(end - start, LONGEST_EXCERPT), UTF_8);
        return error(reason + " near " + (excerpt.isEmpty() ? "<eof>" : "'" + excerpt + "'"));
    }

    void skipBlanks() {
        while (at < bytes.length) {
            int next = bytes[at];
            if (next == ' ' || next == '\t' || next == '\f' || next == '\013') {
                at++;
            } else if (next == '\n' || next == '\r') {
                skipNewline();
            } else if (next == '-' && peek(1) == '-') {
                at += 2;
                if (bracketLevel('[') >= 0) {
                    readLongBrackets("comment");
                } else {
                    skipLine();
                }
            } else {
                return;
            }
        }
    }

    LuaString readQuoted() {
        int start = at;
        int quote = bytes[at++];
        text.reset();
        int plain = at;
        for (int next = peek(0); next != quote; next = peek(0)) {
            if (next == END) {
                throw error("unfinished string near <eof>");
            } else if (isNewline(next)) {
                throw error("unfinished string", start, at);
            } else if (next == '\\') {
                text.write(bytes, plain, at - plain);
                readEscape();
                plain = at;
            } else {
                at++;
            }
        }
        text.write(bytes, plain, at++ - plain);
        return Strings.wrap(text.toByteArray());
    }

    LuaString readLongString() {
        int start = at;
        if (bracketLevel('[') < 0) {
            do {
                at++;
            } while (peek(0) == '=');
            throw error("invalid long string delimiter", start, at);
        }
        readLongBrackets("string");
        return Strings.wrap(text.toByteArray());
    }

    private void readEscape() {
        int start = at++;
        int kind = peek(0);
        int simple = "abfnrtv\\\"'".indexOf(kind);
        if (simple >= 0) {
            at++;
            text.write("\007\b\f\n\r\t\013\\\"'".charAt(simple));
        } else if (isNewline(kind)) {
            skipNewline();
            text.write('\n');
        } else if (kind == 'z') {
            at++;
            while (peek(0) == ' ' || (peek(0) >= '\t' && peek(0) <= '\r')) {
                if (isNewline(peek(0))) {
                    skipNewline();
                } else {
                    at++;
                }
            }
        } else if (kind == 'x') {
            at++;
            text.write(takeHexDigit(start) * 16 + takeHexDigit(start));
        } else if (isDigit(kind)) {
            int value = 0;
            for (int digits = 0; digits < 3 && isDigit(peek(0)); digits++) {
                value = value * 10 + take() - '0';
            }
            if (value > 0xFF) {
                throw error("decimal escape too large", start, at);
            }
            text.write(value);
        } else if (kind != END) {
            throw error("invalid escape sequence", start, at + 1);
        }
    }

    private int takeHexDigit(int escapeStart) {
        int digit = hexDigit(take());
        if (digit < 0) {
            throw error("hexadecimal digit expected", escapeStart, at);
        }
        return digit;
    }

    private void readLongBrackets(String what) {
        text.reset();
        int level = bracketLevel('[');
        at += level + 2;
        if (isNewline(peek(0))) {
            skipNewline();
        }
        int plain = at;
        for (int next = peek(0); next != ']' || bracketLevel(']') != level; next = peek(0)) {
            if (next == END) {
                throw error("unfinished long " + what + " near <eof>");
            } else if (isNewline(next)) {
                text.write(bytes, plain, at - plain);
                text.write('\n');
                skipNewline();
                plain = at;
            } else {
                at++;
            }
        }
        text.write(bytes, plain, at - plain);
        at += level + 2;
    }

    /** The number of equals signs in the long bracket that starts here, or -1 if none does. */
    private int bracketLevel(char bracket) {
        if (peek(0) != bracket) {
            return -1;
        }
        int level = 0;
        while (peek(level + 1) == '=') {
            level++;
        }
        return peek(level + 1) == bracket ? level : -1;
    }

    private void skipLine() {
        while (at < bytes.length && bytes[at] != '\n' && bytes[at] != '\r') {
            at++;
        }
    }

    private void skipNewline() {
        int first = take();
        if (isNewline(peek(0)) && peek(0) != first) {
            at++;
        }
        line++;
    }

    private int take() {
        return at < bytes.length ? bytes[at++] & 0xFF : END;
    }

    static int hexDigit(int c) {
        return c < 0x80 ? Character.digit(c, 16) : -1;
    }

    static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isNewline(int c) {
        return c == '\n' || c == '\r';
    }
}
