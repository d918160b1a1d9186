package dev.tilewright.lua.syntax;

import org.luaj.vm2.Lua;

/** The kinds of token. A binary operator has its opcode, and how tightly it binds on each side. */
enum Token {
    AND("and", -1, 2, 2),
    BREAK("break"),
    DO("do"),
    ELSE("else"),
    ELSEIF("elseif"),
    END("end"),
    FALSE("false"),
    FOR("for"),
    FUNCTION("function"),
    GOTO("goto"),
    IF("if"),
    IN("in"),
    LOCAL("local"),
    NIL("nil"),
    NOT("not"),
    OR("or", -1, 1, 1),
    REPEAT("repeat"),
    RETURN("return"),
    THEN("then"),
    TRUE("true"),
    UNTIL("until"),
    WHILE("while"),
    PLUS("+", Lua.OP_ADD, 6, 6),
    MINUS("-", Lua.OP_SUB, 6, 6),
    TIMES("*", Lua.OP_MUL, 7, 7),
    DIVIDE("/", Lua.OP_DIV, 7, 7),
    MODULO("%", Lua.OP_MOD, 7, 7),
    POWER("^", Lua.OP_POW, 10, 9),
    CONCAT("..", Lua.OP_CONCAT, 5, 4),
    EQUAL("==", Lua.OP_EQ, 3, 3),
    UNEQUAL("~=", Lua.OP_EQ, 3, 3),
    LESS("<", Lua.OP_LT, 3, 3),
    AT_MOST("<=", Lua.OP_LE, 3, 3),
    GREATER(">", Lua.OP_LT, 3, 3),
    AT_LEAST(">=", Lua.OP_LE, 3, 3),
    LENGTH("#"),
    ASSIGN("="),
    OPEN_PARENTHESIS("("),
    CLOSE_PARENTHESIS(")"),
    OPEN_BRACE("{"),
    CLOSE_BRACE("}"),
    OPEN_BRACKET("["),
    CLOSE_BRACKET("]"),
    SEMICOLON(";"),
    COLON(":"),
    LABEL("::"),
    COMMA(","),
    DOT("."),
    DOTS("..."),
    NAME("<name>"),
    STRING("<string>"),
    NUMBER("<number>"),
    /** A printable character that means nothing. */
    OTHER("<symbol>"),
    END_OF_TEXT("<eof>");

    static final int UNARY_PRECEDENCE = 8;

    final String text;
    final int opcode;
    final int leftPrecedence;
    final int rightPrecedence;

    Token(String text) {
        this(text, -1, 0, 0);
    }

    Token(String text, int opcode, int leftPrecedence, int rightPrecedence) {
        this.text = text;
        this.opcode = opcode;
        this.leftPrecedence = leftPrecedence;
        this.rightPrecedence = rightPrecedence;
    }

    boolean isKeyword() {
        return compareTo(WHILE) <= 0;
    }

    /** As an error names it. */
    String quoted() {
        return compareTo(NAME) < 0 ? "'" + text + "'" : text;
    }
}
