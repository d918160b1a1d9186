package dev.tilewright.lua.syntax;

import org.luaj.vm2.Lua;

/**
 * Jumps whose target is not known yet. Those that share one form a list, in which each jump points at the next, and
 * which is known by the place of its first.
 */
final class Jumps {
    /** The empty list. */
    static final int NONE = -1;

    private static final int NO_REGISTER = Lua.MAXARG_A;

    private final Bytecode code;
    private final Lexer lexer;
    /** Those to the next instruction. If that is a jump too, they go straight to its target. */
    private int pending = NONE;

    private int lastTarget;

    Jumps(Bytecode code, Lexer lexer) {
        this.code = code;
        this.lexer = lexer;
    }

    /** Adds a jump, and returns it as a list. */
    int jump() {
        int arriving = pending;
        pending = NONE;
        return join(jumping(Lua.OP_JMP, 0), arriving);
    }

    /** Adds any instruction that jumps. */
    int jumping(int opcode, int a) {
        return code.emitWide(opcode, a, NONE + Lua.MAXARG_sBx);
    }

    /** Adds a test, and the jump that it decides on. */
    int jumpIf(int opcode, int a, int b, int c) {
        code.emit(opcode, a, b, c);
        return jump();
    }

    /** The place of the next instruction, as a target. */
    int here() {
        lastTarget = code.size();
        return lastTarget;
    }

    boolean mayArriveHere() {
        return lastTarget == code.size();
    }

    /** One list of two. Their order does not matter, so the walk is along the second, which is the short one. */
    int join(int list, int added) {
        if (list == NONE || added == NONE) {
            return list == NONE ? added : list;
        }
        int last = added;
        while (next(last) != NONE) {
            last = next(last);
        }
        point(last, list);
        return added;
    }

    void landHere(int list) {
        here();
        pending = join(pending, list);
    }

    void landAt(int list, int target) {
        if (target == code.size()) {
            landHere(list);
        } else {
            landWithValues(list, target, NO_REGISTER, target);
        }
    }

    void landPending() {
        if (pending != NONE) {
            landWithValues(pending, code.size(), NO_REGISTER, code.size());
            pending = NONE;
        }
    }

    /** Jumps of {@code and} and {@code or} put the value that they tested into the register, and have a target of their own. */
    void landWithValues(int list, int valueTarget, int register, int otherTarget) {
        for (int jump = list, following; jump != NONE; jump = following) {
            following = next(jump);
            point(jump, keepValue(jump, register) ? valueTarget : otherTarget);
        }
    }

    void discardValues(int list) {
        for (int jump = list; jump != NONE; jump = next(jump)) {
            keepValue(jump, NO_REGISTER);
        }
    }

    /** Whether any jump comes from a comparison, which leaves no value. */
    boolean lacksValues(int list) {
        int jump = list;
        while (jump != NONE && code.opcode(testOf(jump)) == Lua.OP_TESTSET) {
            jump = next(jump);
        }
        return jump != NONE;
    }

    /** A jump that is taken, with the register's value, if its truth is as wanted. */
    int jumpWithValue(int register, boolean wanted) {
        return jumpIf(Lua.OP_TESTSET, NO_REGISTER, register, wanted ? 1 : 0);
    }

    /** Turns a comparison's jump into its opposite. */
    void invert(int jump) {
        int test = testOf(jump);
        code.setA(test, Lua.GETARG_A(code.word(test)) == 0 ? 1 : 0);
    }

    /** Makes the jumps end the scope of the locals from a register on, which closures share. */
    void closeFrom(int list, int register) {
        for (int jump = list; jump != NONE; jump = next(jump)) {
            code.setA(jump, register + 1);
        }
    }

    private boolean keepValue(int jump, int register) {
        int test = testOf(jump);
        if (code.opcode(test) != Lua.OP_TESTSET) {
            return false;
        }
        int tested = Lua.GETARG_B(code.word(test));
        if (register == NO_REGISTER || register == tested) {
            code.setOpcode(test, Lua.OP_TEST);
            code.setA(test, tested);
            code.setB(test, 0);
        } else {
            code.setA(test, register);
        }
        return true;
    }

    /** The test that decides on a jump, or else the jump itself. */
    private int testOf(int jump) {
        return jump > 0 && Lua.testTMode(code.opcode(jump - 1)) ? jump - 1 : jump;
    }

    private int next(int jump) {
        int offset = Lua.GETARG_sBx(code.word(jump));
        return offset == NONE ? NONE : jump + 1 + offset;
    }

    private void point(int jump, int target) {
        if (Math.abs(target - jump - 1) > Lua.MAXARG_sBx) {
            throw lexer.error("control structure too long");
        }
        code.setOffset(jump, target - jump - 1);
    }
}
