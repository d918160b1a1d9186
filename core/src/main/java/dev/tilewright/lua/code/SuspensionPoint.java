package dev.tilewright.lua.code;

import dev.tilewright.lua.Strings;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.luaj.vm2.LocVars;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.Prototype;

/**
 * An instruction at which a function can wait, with what its registers hold there. A save has it as a place in LuaJ's
 * code, so it depends neither on the tier nor on how that code is lowered.
 */
public final class SuspensionPoint {
    /** Its place among the program's instructions. */
    public final int pc;

    /** The registers that matter, but for that of {@code ...}. */
    public final BitSet live;

    public final BitSet cells;

    /** The first register of each numeric loop around it, and of each loop over an iterator. */
    public final BitSet countingLoops = new BitSet();

    public final BitSet iteratingLoops = new BitSet();

    /** The registers of the tables whose constructors it is within. */
    public final BitSet constructors = new BitSet();

    private final Program program;
    private final List<String> locals;

    public SuspensionPoint(Program program, int pc) {
        this.program = program;
        this.pc = pc;
        live = program.liveness().during(pc).get(0, program.prototype.maxstacksize);
        cells = new FlowAnalysis(program.prototype).cellsBefore(position());
        locals = findLocals();
        for (int later = pc; later < program.instructions.length; later++) {
            Instruction in = program.instructions[later];
            if (in.op == Op.FOR_STEP && isWithin(Op.FOR_PREPARE, in.a, later)) {
                countingLoops.set(in.a);
            } else if (in.op == Op.EACH_STEP && isWithin(Op.EACH_PREPARE, in.a, later)) {
                iteratingLoops.set(in.a);
            } else if (in.op == Op.SET_LIST && isWithin(Op.NEW_TABLE, in.a, later)) {
                constructors.set(in.a);
            }
        }
    }

    /** The instruction that can wait at a place in LuaJ's code, or -1. */
    public static int pcAt(Program program, int position) {
        for (int pc = 0; pc < program.instructions.length; pc++) {
            Instruction in = program.instructions[pc];
            if (in.origin == position && in.op.mayWait() && in.op != Op.ENTER && in.op != Op.LOOP) {
                return pc;
            }
        }
        return -1;
    }

    /** The place of the one call whose second and last argument is this text, or -1. */
    public static int positionOfCallWith(Prototype function, LuaString text) {
        int found = -1;
        for (int at = 1; at < function.code.length; at++) {
            int call = function.code[at];
            int load = function.code[at - 1];
            if ((Lua.GET_OPCODE(call) == Lua.OP_CALL || Lua.GET_OPCODE(call) == Lua.OP_TAILCALL)
                    && Lua.GETARG_B(call) == 3
                    && Lua.GET_OPCODE(load) == Lua.OP_LOADK
                    && Lua.GETARG_A(load) == Lua.GETARG_A(call) + 2
                    && text.raweq(function.k[Lua.GETARG_Bx(load)])) {
                if (found >= 0) {
                    return -1;
                }
                found = at;
            }
        }
        return found;
    }

    /** Its place in LuaJ's code. */
    public int position() {
        return program.instructions[pc].origin;
    }

    /** The names of the locals in scope, which have the first registers. The state of a loop is among them. */
    public List<String> locals() {
        return locals;
    }

    private List<String> findLocals() {
        List<String> names = new ArrayList<>();
        for (LocVars local : program.prototype.locvars) {
            if (local.startpc <= position() && position() < local.endpc) {
                names.add(Strings.text(local.varname));
            }
        }
        return names;
    }

    /** Whether what ends at an instruction has begun before this one. */
    private boolean isWithin(Op beginning, int register, int end) {
        for (int between = pc; between < end; between++) {
            if (program.instructions[between].op == beginning && program.instructions[between].a == register) {
                return false;
            }
        }
        return true;
    }
}
