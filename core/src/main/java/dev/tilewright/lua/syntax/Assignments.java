package dev.tilewright.lua.syntax;

import dev.tilewright.lua.syntax.Expression.Form;
import java.util.ArrayList;
import java.util.List;
import org.luaj.vm2.LocVars;
import org.luaj.vm2.Lua;

/** Reads the statements that give variables their values. */
final class Assignments {
    private static final int MOST_TARGETS = 200;

    private final FunctionScope scope;
    private final Lexer lexer;
    private final Bytecode code;
    private final ExpressionParser expressions;

    Assignments(FunctionScope scope, ExpressionParser expressions) {
        this.scope = scope;
        this.expressions = expressions;
        lexer = scope.lexer;
        code = scope.code;
    }

    void function(int line) {
        lexer.advance();
        Expression variable = scope.resolve(lexer.name());
        boolean isMethod = false;
        while (!isMethod && (lexer.token == Token.DOT || lexer.token == Token.COLON)) {
            isMethod = lexer.token == Token.COLON;
            expressions.field(variable);
        }
        variable.assign(expressions.function(isMethod, line));
        code.blame(line);
    }

    void local() {
        lexer.advance();
        if (lexer.accept(Token.FUNCTION)) {
            // Its body sees it, but it has no value until that has been read.
            LocVars local = scope.declare(lexer.name());
            scope.activate(1);
            expressions.function(false, lexer.line());
            local.startpc = code.size();
            return;
        }
        int count = 0;
        do {
            scope.declare(lexer.name());
            count++;
        } while (lexer.accept(Token.COMMA));
        if (lexer.accept(Token.ASSIGN)) {
            fill(count, expressions.list(), expressions.listed);
        } else {
            code.loadNils(code.reserve(count), count);
        }
        scope.activate(count);
    }

    /** The two begin alike. */
    void assignmentOrCall() {
        Expression first = expressions.suffixed();
        if (lexer.token == Token.ASSIGN || lexer.token == Token.COMMA) {
            assignment(first);
        } else if (first.form == Form.CALL) {
            first.takeValues(0);
        } else {
            throw lexer.error("syntax error");
        }
    }

    /** Ends a list of expressions so that at least the wanted number of values stand in registers. */
    void fill(int wanted, Expression last, int listed) {
        int missing = wanted - listed;
        if (last.hasManyValues()) {
            last.takeValues(Math.max(0, missing + 1));
            code.reserve(Math.max(0, missing));
        } else {
            last.push();
            if (missing > 0) {
                code.loadNils(code.reserve(missing), missing);
            }
        }
    }

    private void assignment(Expression first) {
        List<Expression> targets = new ArrayList<>(2);
        for (Expression target = first;
                target != null;
                target = lexer.accept(Token.COMMA) ? expressions.suffixed() : null) {
            if (!target.isVariable()) {
                throw lexer.error("syntax error");
            }
            keepOldValue(target, targets);
            targets.add(target);
            code.checkLimit(targets.size(), MOST_TARGETS, "C levels");
        }
        lexer.expect(Token.ASSIGN);
        Expression last = expressions.list();
        int left = targets.size();
        if (expressions.listed == left) {
            if (last.hasManyValues()) {
                last.read();
            }
            targets.get(--left).assign(last);
        } else {
            fill(left, last, expressions.listed);
            code.freeRegister -= Math.max(0, expressions.listed - left);
        }
        while (left > 0) {
            targets.get(--left).assign(new Expression(code, Form.REGISTER, code.freeRegister - 1));
        }
    }

    /** In {@code t[i], i = 1, 2} the last is assigned first, so the field must use a copy of {@code i}. */
    private void keepOldValue(Expression variable, List<Expression> earlier) {
        if (variable.isField()) {
            return;
        }
        boolean isLocal = variable.form == Form.LOCAL;
        boolean used = false;
        for (Expression field : earlier) {
            if (field.form == (isLocal ? Form.FIELD : Form.UPVALUE_FIELD) && field.at == variable.at) {
                field.become(Form.FIELD, code.freeRegister);
                used = true;
            }
            if (isLocal && field.isField() && field.key == variable.at) {
                field.key = code.freeRegister;
                used = true;
            }
        }
        if (used) {
            code.emit(isLocal ? Lua.OP_MOVE : Lua.OP_GETUPVAL, code.reserve(1), variable.at, 0);
        }
    }
}
