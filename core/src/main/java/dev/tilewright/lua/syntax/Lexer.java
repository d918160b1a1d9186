package dev.tilewright.lua.syntax;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.library.NumberText;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** The tokens of a chunk, one at a time, and the errors that name them. */
final class Lexer {
    private static final int DEEPEST_NESTING = 200;
    /** Each keyword is at the place that {@link #keywordSlot} gives it. */
    private static final @Nullable Token[] KEYWORDS = new Token[64];

    static {
        for (Token token : Token.values()) {
            String text = token.text;
            if (token.isKeyword()) {
                KEYWORDS[keywordSlot(text.charAt(0), text.charAt(text.length() - 1), text.length())] = token;
            }
        }
    }

    Token token = Token.END_OF_TEXT;
    /** That of a name, a string or a number. */
    LuaValue value = NIL;
    /** Where the token before this one ended, which is the line of the code that is written now. */
    int previousLine = 1;

    private final SourceText source;
    private int start;
    private int end;
    private int depth = 1;

    Lexer(byte[] bytes, String chunkName) {
        source = new SourceText(bytes, chunkName);
        advance();
    }

    int line() {
        return source.line;
    }

    void advance() {
        previousLine = source.line;
        source.skipBlanks();
        start = source.at;
        token = read(source.peek(0));
        end = source.at;
    }

    /** Passes the token if it is of this kind. */
    boolean accept(Token wanted) {
        if (token != wanted) {
            return false;
        }
        advance();
        return true;
    }

    void expect(Token wanted) {
        if (!accept(wanted)) {
            throw error(wanted.quoted() + " expected");
        }
    }

    /** As {@link #expect}, for what ends a construct that began at a line. */
    void close(Token closing, Token opening, int line) {
        if (token != closing && line != line()) {
            throw error(closing.quoted() + " expected (to close " + opening.quoted() + " at line " + line + ")");
        }
        expect(closing);
    }

    LuaString name() {
        LuaValue name = value;
        expect(Token.NAME);
        return (LuaString) name;
    }

    boolean isFollowedByAssignment() {
        source.skipBlanks();
        return source.peek(0) == '=' && source.peek(1) != '=';
    }

    /** Begins a statement or an expression inside another, which the JVM's stack has to hold. */
    void nest(Bytecode function) {
        function.checkLimit(++depth, DEEPEST_NESTING, "C levels");
    }

    void unnest() {
        depth--;
    }

    /** An error at the present token. */
    LuaException error(String reason) {
        return source.error(reason, start, end);
    }

    LuaException errorWithoutToken(String reason) {
        return source.error(reason);
    }

    private Token read(int first) {
        if (isLetter(first)) {
            return readWord();
        }
        if (SourceText.isDigit(first) || (first == '.' && SourceText.isDigit(source.peek(1)))) {
            return readNumeral();
        }
        if (first == '"' || first == '\'') {
            value = source.readQuoted();
            return Token.STRING;
        }
        if (first == '[' && (source.peek(1) == '[' || source.peek(1) == '=')) {
            value = source.readLongString();
            return Token.STRING;
        }
        return first == SourceText.END ? Token.END_OF_TEXT : readSymbol(first);
    }

    private Token readWord() {
        byte[] bytes = source.bytes;
        int at = start + 1;
        while (at < bytes.length && (isLetter(bytes[at]) || SourceText.isDigit(bytes[at]))) {
            at++;
        }
        source.at = at;
        Token keyword = KEYWORDS[keywordSlot(bytes[start], bytes[at - 1], at - start)];
        if (keyword != null && spells(keyword.text)) {
            return keyword;
        }
        value = LuaString.valueOf(bytes, start, at - start);
        return Token.NAME;
    }

    private boolean spells(String word) {
        boolean same = word.length() == source.at - start;
        for (int i = 0; same && i < word.length(); i++) {
            same = source.bytes[start + i] == word.charAt(i);
        }
        return same;
    }

    private Token readNumeral() {
        boolean hex = source.peek(0) == '0' && (source.peek(1) | 0x20) == 'x';
        source.at += hex ? 2 : 0;
        for (int next = source.peek(0); ; next = source.peek(0)) {
            if ((next | 0x20) == (hex ? 'p' : 'e')) {
                source.at += source.peek(1) == '+' || source.peek(1) == '-' ? 2 : 1;
            } else if (SourceText.isDigit(next) || next == '.' || SourceText.hexDigit(next) >= 0) {
                source.at++;
            } else {
                break;
            }
        }
        double number = NumberText.parse(source.bytes, start, source.at - start);
        if (Double.isNaN(number)) {
            throw source.error("malformed number", start, source.at);
        }
        value = NumberBoxing.box(number);
        return Token.NUMBER;
    }

    private Token readSymbol(int first) {
        if (first < ' ' || first > '~') {
            throw source.error(StrayCharacters.describe(source.bytes, start));
        }
        source.at++;
        return switch (first) {
            case '+' -> Token.PLUS;
            case '-' -> Token.MINUS;
            case '*' -> Token.TIMES;
            case '/' -> Token.DIVIDE;
            case '%' -> Token.MODULO;
            case '^' -> Token.POWER;
            case '#' -> Token.LENGTH;
            case '(' -> Token.OPEN_PARENTHESIS;
            case ')' -> Token.CLOSE_PARENTHESIS;
            case '{' -> Token.OPEN_BRACE;
            case '}' -> Token.CLOSE_BRACE;
            case '[' -> Token.OPEN_BRACKET;
            case ']' -> Token.CLOSE_BRACKET;
            case ';' -> Token.SEMICOLON;
            case ',' -> Token.COMMA;
            case '=' -> skip('=') ? Token.EQUAL : Token.ASSIGN;
            case '<' -> skip('=') ? Token.AT_MOST : Token.LESS;
            case '>' -> skip('=') ? Token.AT_LEAST : Token.GREATER;
            case '~' -> skip('=') ? Token.UNEQUAL : Token.OTHER;
            case ':' -> skip(':') ? Token.LABEL : Token.COLON;
            case '.' -> !skip('.') ? Token.DOT : skip('.') ? Token.DOTS : Token.CONCAT;
            default -> Token.OTHER;
        };
    }

    private boolean skip(char wanted) {
        boolean present = source.peek(0) == wanted;
        source.at += present ? 1 : 0;
        return present;
    }

    /** No two keywords share one. */
    private static int keywordSlot(int first, int last, int length) {
        return (first * 3 + last * 13 + length) & 63;
    }

    private static boolean isLetter(int c) {
        return c == '_' || ((c | 0x20) >= 'a' && (c | 0x20) <= 'z');
    }
}
