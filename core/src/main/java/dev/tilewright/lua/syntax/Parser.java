package dev.tilewright.lua.syntax;

import dev.tilewright.lua.Strings;
import dev.tilewright.lua.syntax.Expression.Form;
import java.util.List;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;

/** Reads the statements of one function, and words its errors as Lua 5.2 does. */
public final class Parser {
    /** The locals in which loops keep their state. */
    private static final List<LuaString> COUNTING =
            List.of(Strings.of("(for index)"), Strings.of("(for limit)"), Strings.of("(for step)"));

    private static final List<LuaString> ITERATING =
            List.of(Strings.of("(for generator)"), Strings.of("(for state)"), Strings.of("(for control)"));

    private final FunctionScope scope;
    private final Lexer lexer;
    private final Bytecode code;
    private final Jumps jumps;
    private final ExpressionParser expressions;
    private final Assignments assignments;

    Parser(FunctionScope scope) {
        this.scope = scope;
        lexer = scope.lexer;
        code = scope.code;
        jumps = code.jumps;
        expressions = new ExpressionParser(scope);
        assignments = new Assignments(scope, expressions);
    }

    /** The main function of a chunk of source text. */
    public static Prototype parse(byte[] source, String chunkName) {
        Lexer lexer = new Lexer(source, chunkName);
        FunctionScope main = new FunctionScope(lexer, Strings.of(chunkName));
        new Parser(main).statements();
        if (lexer.token != Token.END_OF_TEXT) {
            throw lexer.error("<eof> expected");
        }
        return main.finish();
    }

    void statements() {
        for (boolean returned = false; !returned && !endsScope() && lexer.token != Token.UNTIL; ) {
            returned = lexer.token == Token.RETURN;
            statement();
        }
    }

    /** {@code until} ends a block too, but its condition still sees that block's locals. */
    private boolean endsScope() {
        Token token = lexer.token;
        return token == Token.END || token == Token.ELSE || token == Token.ELSEIF || token == Token.END_OF_TEXT;
    }

    private void statement() {
        int line = lexer.line();
        lexer.nest(code);
        switch (lexer.token) {
            case SEMICOLON -> lexer.advance();
            case IF -> conditional(line);
            case WHILE -> whileLoop(line);
            case DO -> {
                lexer.advance();
                block();
                lexer.close(Token.END, Token.DO, line);
            }
            case FOR -> forLoop(line);
            case REPEAT -> repeatLoop(line);
            case FUNCTION -> assignments.function(line);
            case LOCAL -> assignments.local();
            case LABEL -> label(line);
            case RETURN -> results();
            case BREAK, GOTO -> leave(jumps.jump());
            default -> assignments.assignmentOrCall();
        }
        code.freeRegister = code.locals;
        lexer.unnest();
    }

    private void block() {
        scope.beginBlock();
        statements();
        scope.endBlock(false);
    }

    /** Returns the jumps that are taken if it does not hold. */
    private int condition() {
        Expression condition = expressions.expression();
        condition.form = condition.form == Form.NIL ? Form.FALSE : condition.form;
        condition.continueIf(true);
        return condition.whenFalse;
    }

    private void conditional(int line) {
        int toEnd = Jumps.NONE;
        do {
            toEnd = jumps.join(toEnd, branch());
        } while (lexer.token == Token.ELSEIF);
        if (lexer.accept(Token.ELSE)) {
            block();
        }
        lexer.close(Token.END, Token.IF, line);
        jumps.landHere(toEnd);
    }

    /** Returns its jump over the branches that follow, if it needs one. */
    private int branch() {
        lexer.advance();
        Expression condition = expressions.expression();
        lexer.expect(Token.THEN);
        // The condition's own jumps serve for a branch that only leaves.
        boolean leaves = lexer.token == Token.BREAK || lexer.token == Token.GOTO;
        condition.continueIf(!leaves);
        scope.beginBlock();
        int skipping = condition.whenFalse;
        if (leaves) {
            leave(condition.whenTrue);
            while (lexer.token == Token.SEMICOLON) {
                statement();
            }
            if (endsScope()) {
                scope.endBlock(false);
                return Jumps.NONE;
            }
            skipping = jumps.jump();
        }
        statements();
        scope.endBlock(false);
        int toEnd = lexer.token == Token.ELSE || lexer.token == Token.ELSEIF ? jumps.jump() : Jumps.NONE;
        jumps.landHere(skipping);
        return toEnd;
    }

    private void leave(int list) {
        int line = lexer.line();
        boolean named = lexer.token == Token.GOTO;
        lexer.advance();
        scope.addGoto(named ? lexer.name() : FunctionScope.BREAK, list, line);
    }

    private void label(int line) {
        lexer.advance();
        int label = scope.addLabel(lexer.name(), line);
        lexer.expect(Token.LABEL);
        while (lexer.token == Token.SEMICOLON || lexer.token == Token.LABEL) {
            statement();
        }
        scope.placeLabel(label, endsScope());
    }

    private void whileLoop(int line) {
        lexer.advance();
        int top = jumps.here();
        int exits = condition();
        scope.beginBlock();
        lexer.expect(Token.DO);
        block();
        jumps.landAt(jumps.jump(), top);
        lexer.close(Token.END, Token.WHILE, line);
        scope.endBlock(true);
        jumps.landHere(exits);
    }

    private void repeatLoop(int line) {
        int top = jumps.here();
        scope.beginBlock();
        scope.beginBlock();
        lexer.advance();
        statements();
        lexer.close(Token.UNTIL, Token.REPEAT, line);
        int again = condition();
        scope.closeSharedOn(again);
        scope.endBlock(false);
        jumps.landAt(again, top);
        scope.endBlock(true);
    }

    private void forLoop(int line) {
        scope.beginBlock();
        lexer.advance();
        LuaString name = lexer.name();
        boolean counts = lexer.token == Token.ASSIGN;
        if (!counts && lexer.token != Token.COMMA && lexer.token != Token.IN) {
            throw lexer.error("'=' or 'in' expected");
        }
        for (LuaString hidden : counts ? COUNTING : ITERATING) {
            scope.declare(hidden);
        }
        scope.declare(name);
        if (counts) {
            countingLoop(line);
        } else {
            iteratingLoop();
        }
        lexer.close(Token.END, Token.FOR, line);
        scope.endBlock(true);
    }

    private void countingLoop(int line) {
        lexer.advance();
        int state = expressions.expression().push();
        lexer.expect(Token.COMMA);
        expressions.expression().push();
        (lexer.accept(Token.COMMA) ? expressions.expression() : expressions.constant(LuaValue.ONE)).push();
        scope.activate(COUNTING.size());
        lexer.expect(Token.DO);
        int entry = loopBody(jumps.jumping(Lua.OP_FORPREP, state), 1);
        jumps.landAt(jumps.jumping(Lua.OP_FORLOOP, state), entry);
        code.blame(line);
    }

    private void iteratingLoop() {
        int state = code.freeRegister;
        int variables = 1;
        for (; lexer.accept(Token.COMMA); variables++) {
            scope.declare(lexer.name());
        }
        lexer.expect(Token.IN);
        int line = lexer.line();
        assignments.fill(ITERATING.size(), expressions.list(), expressions.listed);
        // The call of the iterator needs room for a copy of the state.
        code.freeRegister = code.reserve(ITERATING.size());
        scope.activate(ITERATING.size());
        code.freeRegister = code.locals;
        lexer.expect(Token.DO);
        int entry = loopBody(jumps.jump(), variables);
        code.emit(Lua.OP_TFORCALL, state, 0, variables);
        code.blame(line);
        jumps.landAt(jumps.jumping(Lua.OP_TFORLOOP, state + 2), entry);
        code.blame(line);
    }

    /** A loop begins with a jump to its test, which follows the body. Returns the body's place. */
    private int loopBody(int toTest, int variables) {
        int entry = code.size();
        scope.beginBlock();
        scope.activate(variables);
        code.reserve(variables);
        block();
        scope.endBlock(false);
        jumps.landHere(toTest);
        return entry;
    }

    private void results() {
        lexer.advance();
        if (endsScope() || lexer.token == Token.UNTIL || lexer.token == Token.SEMICOLON) {
            code.emit(Lua.OP_RETURN, 0, 1, 0);
        } else {
            Expression last = expressions.list();
            int count = expressions.listed;
            if (last.hasManyValues()) {
                last.takeValues(Lua.LUA_MULTRET);
                if (last.form == Form.CALL && count == 1) {
                    code.setOpcode(last.at, Lua.OP_TAILCALL);
                }
                code.emit(Lua.OP_RETURN, code.locals, 0, 0);
            } else {
                code.emit(Lua.OP_RETURN, count == 1 ? last.toRegister() : last.push() - count + 1, count + 1, 0);
            }
        }
        lexer.accept(Token.SEMICOLON);
    }
}
