package dev.tilewright.lua.code;

import java.util.Arrays;
import java.util.BitSet;
import org.luaj.vm2.Upvaldesc;

/**
 * Which registers matter at each instruction. Compiled code keeps no others, and a walk of memory looks at no others,
 * so both tiers hold on to the same values. As in Lua, a local variable matters until its scope ends.
 */
public final class Liveness {
    private final Program program;
    private final int[] localsInScope;
    private final BitSet[] before;

    Liveness(Program program, int[] localsInScope) {
        this.program = program;
        this.localsInScope = localsInScope;
        before = new BitSet[program.instructions.length + 1];
        Arrays.fill(before, new BitSet());
        for (boolean changed = true; changed; ) {
            changed = false;
            for (int pc = program.instructions.length - 1; pc >= 0; pc--) {
                BitSet live = during(pc);
                addOperands(program.instructions[pc], live);
                changed |= !live.equals(before[pc]);
                before[pc] = live;
            }
        }
    }

    /** Those that matter when the instruction begins. The set must not be changed. */
    public BitSet before(int pc) {
        return before[pc];
    }

    /** Those that matter while the instruction waits for its outcome. */
    public BitSet during(int pc) {
        Instruction in = program.instructions[pc];
        BitSet live = new BitSet();
        if (in.op != Op.JUMP && in.op != Op.RETURN) {
            live.or(before[pc + 1]);
        }
        if (in.target >= 0) {
            live.or(before[in.target]);
        }
        removeResults(in, live);
        if (in.op.mayWait()) {
            live.set(0, localsInScope[in.origin]);
        }
        return live;
    }

    private static void removeResults(Instruction in, BitSet live) {
        switch (in.op) {
            case ENTER, LOOP, JUMP, RETURN, TEST, EQUAL, LESS, LESS_OR_EQUAL -> {}
            case SET_CELL, SET_UPVALUE, SET_FIELD, SET_INDEX, SET_LIST, EACH_PREPARE -> {}
            case UNPACK -> live.clear(in.a, in.a + in.c);
            case FOR_PREPARE, FOR_STEP -> live.clear(in.a + 3);
            case EACH_STEP -> live.clear(in.a + 3, in.a + 5);
            default -> live.clear(in.a);
        }
    }

    private void addOperands(Instruction in, BitSet live) {
        switch (in.op) {
            case ENTER, LOOP, JUMP, GET_UPVALUE, NEW_TABLE -> {}
            case NEW_CELL -> add(live, in.a);
            case MOVE, GET_CELL, NOT, LENGTH, TEST, UNPACK -> add(live, in.b);
            case SET_UPVALUE -> add(live, in.c);
            case SET_CELL -> add(live, in.a, in.c);
            case SET_FIELD, SET_INDEX -> add(live, in.a, in.b, in.c);
            case CONCAT -> live.set(in.b, in.c + 1);
            case CALL, TAIL_CALL, SET_LIST -> live.set(in.a, in.a + in.b + 1);
            case RETURN -> live.set(in.a, in.a + in.b);
            case FOR_PREPARE, FOR_STEP, EACH_PREPARE, EACH_STEP -> live.set(in.a, in.a + 3);
            case CLOSURE -> {
                for (Upvaldesc upvalue : program.prototype.p[in.b].upvalues) {
                    if (upvalue.instack) {
                        live.set(upvalue.idx);
                    }
                }
            }
            default -> add(live, in.b, in.c);
        }
    }

    private static void add(BitSet live, int... operands) {
        for (int operand : operands) {
            if (operand >= 0) {
                live.set(operand);
            }
        }
    }
}
