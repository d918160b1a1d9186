package dev.tilewright.lua.code;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.library.NumberText;
import java.io.InputStream;
import java.util.Set;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * Stands between the source and LuaJ's parser, whose own lexer and constant folding get numerals, escapes and long
 * strings wrong. It checks each token as Lua 5.2 does and hands it on in a form that LuaJ reads correctly. A numeral
 * goes through as a marked string, which LuaJ cannot fold, and {@link #restore} turns it back.
 */
final class Lexer extends InputStream {
    private static final int END = -1;
    private static final char MARK = 0xFF;
    private static final char NUMERAL = '#';
    private static final Set<String> KEYWORDS = Set.of(
            ("and break do else elseif end false for function goto if in local nil not or repeat return then true"
                            + " until while")
                    .split(" "));

    private final byte[] source;
    private final String chunkName;

    /** What is handed on next: a piece of the source as it is, or a rewritten token. */
    private byte[] pending = {};

    private int handedOn;
    private int pendingEnd;
    private int linesToHandOn;
    private boolean spaced = true;

    private int at;
    private int line = 1;
    private int tokenStart;
    private int previousStart;
    private int previousEnd;

    Lexer(byte[] source, String chunkName) {
        this.source = source;
        this.chunkName = chunkName;
        if (peek(0) == 0xEF && peek(1) == 0xBB && peek(2) == 0xBF) {
            at = 3;
        }
        if (peek(0) == '#') {
            skipLine();
        }
        tokenStart = at;
    }

    /** The constant that was meant by one that the parser made. */
    static LuaValue restore(LuaValue constant) {
        if (!(constant instanceof LuaString text) || text.m_length < 2 || text.luaByte(0) != MARK) {
            return constant;
        }
        return text.luaByte(1) == NUMERAL
                ? NumberBoxing.box(NumberText.parse(text.m_bytes, text.m_offset + 2, text.m_length - 2))
                : text.substring(1, text.m_length);
    }

    /** An error at the token that was read last. */
    LuaException error(String reason) {
        String token = new String(source, tokenStart, Math.min(at - tokenStart, 80), UTF_8);
        return errorHere(reason + " near " + (token.isEmpty() ? "<eof>" : "'" + token + "'"));
    }

    LuaException errorHere(String reason) {
        return LuaException.syntax(chunkName, line, reason);
    }

    @Override
    public int read() {
        if (handedOn == pendingEnd && linesToHandOn == 0) {
            // The parser looks one byte ahead; a space keeps it from pulling in the next token early.
            spaced = !spaced;
            if (spaced) {
                return ' ';
            }
            readToken();
        }
        if (linesToHandOn > 0) {
            linesToHandOn--;
            return '\n';
        }
        return handedOn < pendingEnd ? pending[handedOn++] & 0xFF : END;
    }

    @Override
    public int read(byte[] buffer, int offset, int length) {
        throw new UnsupportedOperationException("the parser reads byte by byte");
    }

    private void readToken() {
        previousStart = tokenStart;
        previousEnd = at;
        skipBlanks();
        tokenStart = at;
        int first = peek(0);
        if (first == END) {
            return;
        }
        if (isLetter(first)) {
            readName();
        } else if (isDigit(first) || (first == '.' && isDigit(peek(1)))) {
            readNumeral();
        } else if (first == '"' || first == '\'') {
            handOnString(readQuoted());
        } else if (first == '[' && (peek(1) == '[' || peek(1) == '=')) {
            handOnString(readLongString());
        } else {
            readSymbol(first);
        }
    }

    private void skipBlanks() {
        while (true) {
            int next = peek(0);
            if (isNewline(next)) {
                skipNewline();
            } else if (isSpace(next)) {
                at++;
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

    private void readName() {
        for (int next = peek(0); isLetter(next) || isDigit(next); next = peek(0)) {
            at++;
        }
        handOn(source, tokenStart, at);
    }

    private void readNumeral() {
        boolean hex = peek(0) == '0' && (peek(1) | 0x20) == 'x';
        at += hex ? 2 : 0;
        while (true) {
            if ((peek(0) | 0x20) == (hex ? 'p' : 'e')) {
                at += peek(1) == '+' || peek(1) == '-' ? 2 : 1;
            } else if (hexDigit(peek(0)) >= 0 || peek(0) == '.') {
                at++;
            } else {
                break;
            }
        }
        if (Double.isNaN(NumberText.parse(source, tokenStart, at - tokenStart))) {
            throw error("malformed number");
        }
        // After an operand a numeral is a syntax error, and has to stay one.
        handOn(isAfterOperand() ? "0" : "\"" + MARK + NUMERAL + text(tokenStart, at) + "\"");
    }

    /** Whether a string in this place would be taken for the argument of a call. */
    private boolean isAfterOperand() {
        if (previousStart == previousEnd) {
            return false;
        }
        int first = source[previousStart];
        if (isLetter(first)) {
            return !KEYWORDS.contains(text(previousStart, previousEnd));
        }
        int last = source[previousEnd - 1];
        return isDigit(first) || (first == '.' && last != '.') || ")]}\"'".indexOf(last) >= 0;
    }

    private void readSymbol(int first) {
        at++;
        if (first == '.' && peek(0) == '.') {
            at += peek(1) == '.' ? 2 : 1;
        } else if ((peek(0) == '=' && "=<>~".indexOf(first) >= 0) || (first == ':' && peek(0) == ':')) {
            at++;
        } else if (first < ' ' || first > '~') {
            throw errorHere(StrayCharacters.describe(source, tokenStart));
        }
        handOn(source, tokenStart, at);
    }

    private StringBuilder readQuoted() {
        StringBuilder text = new StringBuilder();
        int quote = source[at++];
        while (peek(0) != quote) {
            if (peek(0) == END) {
                throw errorHere("unfinished string near <eof>");
            } else if (isNewline(peek(0))) {
                throw error("unfinished string");
            } else if (peek(0) == '\\') {
                readEscape(text);
            } else {
                text.append((char) take());
            }
        }
        at++;
        return text;
    }

    private void readEscape(StringBuilder text) {
        int start = at++;
        int kind = peek(0);
        int simple = "abfnrtv\\\"'".indexOf(kind);
        if (simple >= 0) {
            at++;
            text.append("\007\b\f\n\r\t\013\\\"'".charAt(simple));
        } else if (isNewline(kind)) {
            skipNewline();
            text.append('\n');
        } else if (kind == 'z') {
            at++;
            while (isSpace(peek(0))) {
                if (isNewline(peek(0))) {
                    skipNewline();
                } else {
                    at++;
                }
            }
        } else if (kind == 'x') {
            at++;
            text.append((char) (takeHexDigit(start) * 16 + takeHexDigit(start)));
        } else if (isDigit(kind)) {
            int value = 0;
            for (int digits = 0; digits < 3 && isDigit(peek(0)); digits++) {
                value = value * 10 + take() - '0';
            }
            if (value > 0xFF) {
                throw escapeError(start, "decimal escape too large");
            }
            text.append((char) value);
        } else if (kind != END) {
            at++;
            throw escapeError(start, "invalid escape sequence");
        }
    }

    private int takeHexDigit(int escapeStart) {
        int digit = hexDigit(take());
        if (digit < 0) {
            throw escapeError(escapeStart, "hexadecimal digit expected");
        }
        return digit;
    }

    private LuaException escapeError(int start, String reason) {
        tokenStart = start;
        return error(reason);
    }

    private StringBuilder readLongString() {
        if (bracketLevel('[') < 0) {
            do {
                at++;
            } while (peek(0) == '=');
            throw error("invalid long string delimiter");
        }
        return readLongBrackets("string");
    }

    private StringBuilder readLongBrackets(String what) {
        StringBuilder text = new StringBuilder();
        int level = bracketLevel('[');
        at += level + 2;
        if (isNewline(peek(0))) {
            skipNewline();
        }
        while (bracketLevel(']') != level) {
            if (peek(0) == END) {
                throw errorHere("unfinished long " + what + " near <eof>");
            } else if (isNewline(peek(0))) {
                skipNewline();
                text.append('\n');
            } else {
                text.append((char) take());
            }
        }
        at += level + 2;
        return text;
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

    private void handOnString(StringBuilder text) {
        StringBuilder quoted = new StringBuilder("\"");
        if (text.length() > 1 && text.charAt(0) == MARK) {
            quoted.append(MARK);
        }
        for (int i = 0; i < text.length(); i++) {
            char next = text.charAt(i);
            switch (next) {
                case '\n' -> quoted.append("\\n");
                case '\r' -> quoted.append("\\r");
                case '"', '\\' -> quoted.append('\\').append(next);
                default -> quoted.append(next);
            }
        }
        handOn(quoted.append('"').toString());
    }

    private void handOn(String text) {
        handOn(text.getBytes(ISO_8859_1), 0, text.length());
    }

    private void handOn(byte[] bytes, int start, int end) {
        pending = bytes;
        handedOn = start;
        pendingEnd = end;
    }

    private void skipLine() {
        while (peek(0) != END && !isNewline(peek(0))) {
            at++;
        }
    }

    private void skipNewline() {
        int first = take();
        if (isNewline(peek(0)) && peek(0) != first) {
            at++;
        }
        line++;
        linesToHandOn++;
    }

    private String text(int start, int end) {
        return new String(source, start, end - start, ISO_8859_1);
    }

    private int peek(int ahead) {
        return at + ahead < source.length ? source[at + ahead] & 0xFF : END;
    }

    private int take() {
        return at < source.length ? source[at++] & 0xFF : END;
    }

    private static int hexDigit(int c) {
        return c < 0x80 ? Character.digit(c, 16) : -1;
    }

    private static boolean isLetter(int c) {
        return c == '_' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private static boolean isNewline(int c) {
        return c == '\n' || c == '\r';
    }

    private static boolean isSpace(int c) {
        return c == ' ' || (c >= '\t' && c <= '\r');
    }
}
