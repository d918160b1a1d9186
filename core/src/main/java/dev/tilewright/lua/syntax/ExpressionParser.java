package dev.tilewright.lua.syntax;

import dev.tilewright.lua.Strings;
import dev.tilewright.lua.syntax.Expression.Form;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;

/** Reads the expressions of one function. Constants are not folded here, since work is counted by this code's length. */
final class ExpressionParser {
    private static final LuaString SELF = Strings.of("self");

    private final FunctionScope scope;
    private final Lexer lexer;
    private final Bytecode code;

    /** How many expressions the last {@link #list} had. */
    int listed;

    ExpressionParser(FunctionScope scope) {
        this.scope = scope;
        lexer = scope.lexer;
        code = scope.code;
    }

    Expression expression() {
        return expression(0);
    }

    /** Puts all but the last into the next registers, and returns the last. */
    Expression list() {
        Expression last = expression();
        int count = 1;
        for (; lexer.accept(Token.COMMA); count++) {
            last.push();
            last = expression();
        }
        listed = count;
        return last;
    }

    /** A name or something in parentheses, with all the fields and calls that follow it. */
    Expression suffixed() {
        int line = lexer.line();
        Expression value = primary();
        while (true) {
            switch (lexer.token) {
                case DOT -> field(value);
                case OPEN_BRACKET -> {
                    value.prepareIndexing();
                    value.index(bracketed());
                }
                case COLON -> {
                    method(value);
                    call(value, line);
                }
                case OPEN_PARENTHESIS, STRING, OPEN_BRACE -> {
                    value.push();
                    call(value, line);
                }
                default -> {
                    return value;
                }
            }
        }
    }

    /** Reads a dot or a colon, and the name after it. */
    void field(Expression table) {
        table.prepareIndexing();
        lexer.advance();
        table.index(constant(lexer.name()));
    }

    /** Reads parameters and a body, and puts their closure into the next register. */
    Expression function(boolean isMethod, int line) {
        FunctionScope inner = scope.beginFunction(line);
        Prototype function = inner.code.prototype;
        lexer.expect(Token.OPEN_PARENTHESIS);
        if (isMethod) {
            inner.declare(SELF);
            function.numparams++;
        }
        for (boolean more = lexer.token != Token.CLOSE_PARENTHESIS;
                more;
                more = function.is_vararg == 0 && lexer.accept(Token.COMMA)) {
            if (lexer.accept(Token.DOTS)) {
                function.is_vararg = 1;
            } else if (lexer.token == Token.NAME) {
                inner.declare(lexer.name());
                function.numparams++;
            } else {
                throw lexer.error("<name> or '...' expected");
            }
        }
        inner.activate(function.numparams);
        inner.code.reserve(function.numparams);
        lexer.expect(Token.CLOSE_PARENTHESIS);
        new Parser(inner).statements();
        function.lastlinedefined = lexer.line();
        lexer.close(Token.END, Token.FUNCTION, line);
        Expression closure = computed(code.emitWide(Lua.OP_CLOSURE, 0, scope.add(inner.finish())));
        closure.push();
        return closure;
    }

    Expression constant(LuaValue value) {
        return new Expression(code, Form.CONSTANT, code.constant(value));
    }

    /** Reads on for as long as the operators bind more tightly than this. */
    private Expression expression(int precedence) {
        lexer.nest(code);
        Token first = lexer.token;
        Expression left = first == Token.NOT || first == Token.MINUS || first == Token.LENGTH ? unary(first) : simple();
        while (lexer.token.leftPrecedence > precedence) {
            Token operator = lexer.token;
            int line = lexer.line();
            lexer.advance();
            left = switch (operator) {
                case AND, OR -> logical(left, operator);
                case CONCAT -> concatenation(left, line);
                default -> binary(left, operator, line);
            };
        }
        lexer.unnest();
        return left;
    }

    private Expression unary(Token operator) {
        int line = lexer.line();
        lexer.advance();
        Expression operand = expression(Token.UNARY_PRECEDENCE);
        if (operator == Token.NOT) {
            operand.negate();
            return operand;
        }
        int register = operand.toRegister();
        operand.release();
        return operation(operator == Token.MINUS ? Lua.OP_UNM : Lua.OP_LEN, register, 0, line);
    }

    private Expression logical(Expression left, Token operator) {
        left.continueIf(operator == Token.AND);
        Expression right = expression(operator.rightPrecedence);
        right.read();
        right.whenTrue = code.jumps.join(left.whenTrue, right.whenTrue);
        right.whenFalse = code.jumps.join(left.whenFalse, right.whenFalse);
        return right;
    }

    /** A whole chain becomes one instruction. */
    private Expression concatenation(Expression left, int line) {
        int first = left.push();
        Expression right = expression(Token.CONCAT.rightPrecedence);
        right.settle();
        if (right.form == Form.COMPUTED && code.opcode(right.at) == Lua.OP_CONCAT) {
            left.release();
            code.setB(right.at, first);
            return right;
        }
        int last = right.push();
        right.release();
        left.release();
        return operation(Lua.OP_CONCAT, first, last, line);
    }

    private Expression binary(Expression left, Token operator, int line) {
        int b = left.toOperand();
        Expression right = expression(operator.rightPrecedence);
        int c = right.toOperand();
        right.release();
        left.release();
        if (!Lua.testTMode(operator.opcode)) {
            return operation(operator.opcode, b, c, line);
        }
        boolean swapped = operator == Token.GREATER || operator == Token.AT_LEAST;
        int jump =
                code.jumps.jumpIf(operator.opcode, operator == Token.UNEQUAL ? 0 : 1, swapped ? c : b, swapped ? b : c);
        return new Expression(code, Form.COMPARISON, jump);
    }

    private Expression operation(int opcode, int b, int c, int line) {
        Expression result = computed(code.emit(opcode, 0, b, c));
        code.blame(line);
        return result;
    }

    private Expression computed(int pc) {
        return new Expression(code, Form.COMPUTED, pc);
    }

    private Expression simple() {
        return switch (lexer.token) {
            case NUMBER, STRING -> passing(constant(lexer.value));
            case NIL -> passing(new Expression(code, Form.NIL, 0));
            case TRUE -> passing(new Expression(code, Form.TRUE, 0));
            case FALSE -> passing(new Expression(code, Form.FALSE, 0));
            case DOTS -> {
                if (code.prototype.is_vararg == 0) {
                    throw lexer.error("cannot use '...' outside a vararg function");
                }
                yield passing(new Expression(code, Form.VARARGS, code.emit(Lua.OP_VARARG, 0, 1, 0)));
            }
            case OPEN_BRACE -> new Constructors(scope, this).read();
            case FUNCTION -> {
                lexer.advance();
                yield function(false, lexer.line());
            }
            default -> suffixed();
        };
    }

    private Expression passing(Expression token) {
        lexer.advance();
        return token;
    }

    private Expression primary() {
        if (lexer.token == Token.NAME) {
            return scope.resolve(lexer.name());
        }
        int line = lexer.line();
        if (!lexer.accept(Token.OPEN_PARENTHESIS)) {
            throw lexer.error("unexpected symbol");
        }
        Expression inside = expression();
        lexer.close(Token.CLOSE_PARENTHESIS, Token.OPEN_PARENTHESIS, line);
        inside.read();
        return inside;
    }

    Expression bracketed() {
        lexer.advance();
        Expression key = expression();
        key.settle();
        lexer.expect(Token.CLOSE_BRACKET);
        return key;
    }

    private void method(Expression receiver) {
        lexer.advance();
        Expression name = constant(lexer.name());
        int register = receiver.toRegister();
        receiver.release();
        receiver.become(Form.REGISTER, code.reserve(2));
        code.emit(Lua.OP_SELF, receiver.at, register, name.toOperand());
        name.release();
    }

    private void call(Expression callee, int line) {
        Expression last =
                switch (lexer.token) {
                    case OPEN_BRACE, STRING -> simple();
                    case OPEN_PARENTHESIS -> arguments(line);
                    default -> throw lexer.error("function arguments expected");
                };
        boolean open = last != null && last.hasManyValues();
        if (last != null && !open) {
            last.push();
        }
        int first = callee.at;
        callee.become(Form.CALL, code.emit(Lua.OP_CALL, first, open ? 0 : code.freeRegister - first, 2));
        code.blame(line);
        code.freeRegister = first + 1;
    }

    /** Returns the last one, if there are any. */
    private @Nullable Expression arguments(int line) {
        lexer.advance();
        Expression last = lexer.token == Token.CLOSE_PARENTHESIS ? null : list();
        if (last != null && last.hasManyValues()) {
            last.takeValues(Lua.LUA_MULTRET);
        }
        lexer.close(Token.CLOSE_PARENTHESIS, Token.OPEN_PARENTHESIS, line);
        return last;
    }
}
