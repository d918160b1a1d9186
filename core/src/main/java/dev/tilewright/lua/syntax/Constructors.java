package dev.tilewright.lua.syntax;

import org.luaj.vm2.Lua;

/** Reads table constructors. */
final class Constructors {
    private final ExpressionParser expressions;
    private final Lexer lexer;
    private final Bytecode code;

    Constructors(FunctionScope scope, ExpressionParser expressions) {
        this.expressions = expressions;
        lexer = scope.lexer;
        code = scope.code;
    }

    /** The values of the list wait in registers, and are stored in batches. */
    Expression read() {
        int line = lexer.line();
        int creation = code.emit(Lua.OP_NEWTABLE, 0, 0, 0);
        Expression table = new Expression(code, Expression.Form.COMPUTED, creation);
        table.push();
        lexer.advance();
        int values = 0;
        int fields = 0;
        Expression last = null;
        for (boolean more = true;
                more && lexer.token != Token.CLOSE_BRACE;
                more = lexer.accept(Token.COMMA) || lexer.accept(Token.SEMICOLON)) {
            if (last != null) {
                last.push();
                last = null;
                if (values % Lua.LFIELDS_PER_FLUSH == 0) {
                    storeBatch(table.at, values, Lua.LFIELDS_PER_FLUSH);
                }
            }
            if (lexer.token == Token.OPEN_BRACKET || (lexer.token == Token.NAME && lexer.isFollowedByAssignment())) {
                keyedField(table.at);
                fields++;
            } else {
                last = expressions.expression();
                values++;
            }
        }
        lexer.close(Token.CLOSE_BRACE, Token.OPEN_BRACE, line);
        if (last != null && last.hasManyValues()) {
            last.takeValues(Lua.LUA_MULTRET);
            storeBatch(table.at, values--, 0);
        } else {
            if (last != null) {
                last.push();
            }
            if (code.freeRegister > table.at + 1) {
                storeBatch(table.at, values, code.freeRegister - table.at - 1);
            }
        }
        code.setB(creation, encodeSize(values));
        code.setC(creation, encodeSize(fields));
        return table;
    }

    private void keyedField(int table) {
        int free = code.freeRegister;
        Expression key = lexer.token == Token.NAME ? expressions.constant(lexer.name()) : expressions.bracketed();
        lexer.expect(Token.ASSIGN);
        code.emit(
                Lua.OP_SETTABLE,
                table,
                key.toOperand(),
                expressions.expression().toOperand());
        code.freeRegister = free;
    }

    /** A count of 0 stands for all up to the end of the last call. */
    private void storeBatch(int table, int valuesSoFar, int count) {
        int batch = (valuesSoFar - 1) / Lua.LFIELDS_PER_FLUSH + 1;
        code.emit(Lua.OP_SETLIST, table, count, batch <= Lua.MAXARG_C ? batch : 0);
        if (batch > Lua.MAXARG_C) {
            code.emitExtra(batch);
        }
        code.freeRegister = table + 1;
    }

    /** Rounds up to what a byte with three bits of digits and an exponent can hold. */
    private static int encodeSize(int size) {
        int digits = size;
        int exponent = 0;
        for (; digits >= 16; exponent++) {
            digits = (digits + 1) >> 1;
        }
        return digits < 8 ? digits : (exponent + 1) << 3 | (digits - 8);
    }
}
