package dev.tilewright.lua.code;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.Lua.GETARG_A;
import static org.luaj.vm2.Lua.GETARG_Bx;
import static org.luaj.vm2.Lua.GETARG_C;
import static org.luaj.vm2.Lua.GETARG_sBx;
import static org.luaj.vm2.Lua.GET_OPCODE;

import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LocVars;
import org.luaj.vm2.Lua;
import org.luaj.vm2.Prototype;
import org.luaj.vm2.Upvaldesc;

/** Follows the paths through the parser's bytecode to find its loops, and which registers closures share at each place. */
final class FlowAnalysis {
    private static final int WEIGHT_OF_A_STEP = 8;

    private final Prototype function;
    private final int[] code;
    private final int[] localsInScope;
    /** Null where the code is never reached. */
    private final @Nullable BitSet[] shared;

    private final int[] loopEnds;
    /** No place before this one has to be followed again. */
    private int next;

    FlowAnalysis(Prototype function) {
        this.function = function;
        code = function.code;
        localsInScope = new int[code.length + 1];
        for (LocVars local : function.locvars) {
            localsInScope[local.startpc]++;
            localsInScope[local.endpc]--;
        }
        for (int pc = 1; pc < localsInScope.length; pc++) {
            localsInScope[pc] += localsInScope[pc - 1];
        }
        shared = new BitSet[code.length];
        loopEnds = new int[code.length];
        shared[0] = new BitSet();
        boolean[] changed = new boolean[code.length];
        changed[0] = true;
        while (next < code.length) {
            int pc = next++;
            if (changed[pc]) {
                changed[pc] = false;
                follow(pc, changed);
            }
        }
    }

    int[] localsInScope() {
        return localsInScope;
    }

    boolean isReached(int pc) {
        return shared[pc] != null;
    }

    /** The registers that hold cells when the instruction begins. */
    BitSet cellsBefore(int pc) {
        return requireNonNull(shared[pc]);
    }

    BitSet cellsAfter(int pc) {
        BitSet cells = cellsBefore(pc);
        int word = code[pc];
        if (GET_OPCODE(word) == Lua.OP_CLOSURE) {
            cells = (BitSet) cells.clone();
            for (Upvaldesc upvalue : function.p[GETARG_Bx(word)].upvalues) {
                if (upvalue.instack) {
                    cells.set(upvalue.idx);
                }
            }
        } else if (GET_OPCODE(word) == Lua.OP_JMP && GETARG_A(word) > 0) {
            cells = cells.get(0, GETARG_A(word) - 1);
        }
        return cells;
    }

    int jumpTarget(int pc) {
        return pc + 1 + GETARG_sBx(code[pc]);
    }

    /** The cost in steps of one round of the loop that starts here, or 0 if none does. */
    int loopCost(int pc) {
        return loopEnds[pc] == 0 ? 0 : cost(pc, loopEnds[pc]);
    }

    /** Steps are charged by the length of the code and not by the path taken, so that one count covers it all. */
    int cost(int from, int to) {
        int weight = 0;
        for (int pc = from; pc < to; pc++) {
            weight += switch (GET_OPCODE(code[pc])) {
                case Lua.OP_CALL, Lua.OP_TAILCALL, Lua.OP_CONCAT, Lua.OP_POW -> WEIGHT_OF_A_STEP * 2;
                case Lua.OP_TFORCALL, Lua.OP_VARARG -> WEIGHT_OF_A_STEP;
                default -> 1;
            };
        }
        return 1 + weight / WEIGHT_OF_A_STEP;
    }

    private void follow(int pc, boolean[] changed) {
        int word = code[pc];
        switch (GET_OPCODE(word)) {
            case Lua.OP_RETURN -> {}
            case Lua.OP_JMP, Lua.OP_FORPREP -> reach(pc, jumpTarget(pc), changed);
            case Lua.OP_FORLOOP, Lua.OP_TFORLOOP -> {
                reach(pc, jumpTarget(pc), changed);
                reach(pc, pc + 1, changed);
            }
            case Lua.OP_EQ, Lua.OP_LT, Lua.OP_LE, Lua.OP_TEST, Lua.OP_TESTSET -> {
                reach(pc, pc + 1, changed);
                reach(pc, pc + 2, changed);
            }
            case Lua.OP_LOADBOOL -> reach(pc, GETARG_C(word) == 0 ? pc + 1 : pc + 2, changed);
            case Lua.OP_LOADKX -> reach(pc, pc + 2, changed);
            case Lua.OP_SETLIST -> reach(pc, GETARG_C(word) == 0 ? pc + 2 : pc + 1, changed);
            default -> reach(pc, pc + 1, changed);
        }
    }

    private void reach(int from, int to, boolean[] changed) {
        if (to <= from) {
            loopEnds[to] = Math.max(loopEnds[to], from + 1);
        }
        // Sets never change, so that most places share theirs.
        BitSet cells = cellsAfter(from);
        if (cells.length() > localsInScope[to]) {
            cells = cells.get(0, localsInScope[to]);
        }
        BitSet known = shared[to];
        if (known != null && !cells.equals(known)) {
            cells = (BitSet) cells.clone();
            cells.or(known);
        }
        if (!cells.equals(known)) {
            shared[to] = cells;
            changed[to] = true;
            next = Math.min(next, to);
        }
    }
}
