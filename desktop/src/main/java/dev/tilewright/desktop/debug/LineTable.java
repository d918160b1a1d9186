package dev.tilewright.desktop.debug;

import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.code.Program;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Lua;
import org.luaj.vm2.Prototype;

/** The places in a function at which a debugger stops: where a line begins, and where a loop comes round. */
final class LineTable {
    private final Program program;
    private final int[] lines;
    private final BitSet starts = new BitSet();

    LineTable(Program program) {
        this.program = program;
        Prototype function = program.prototype;
        lines = new int[program.instructions.length];
        int furthest = 0;
        for (int pc = 0; pc < lines.length; pc++) {
            int origin = program.instructions[pc].origin;
            int opcode = Lua.GET_OPCODE(function.code[origin]);
            // The parser puts a closure on the line of its "end".
            lines[pc] = opcode == Lua.OP_CLOSURE
                    ? function.p[Lua.GETARG_Bx(function.code[origin])].linedefined
                    : function.lineinfo[origin];
            boolean nextRound = (opcode == Lua.OP_FORLOOP || opcode == Lua.OP_TFORCALL)
                    && program.instructions[pc - 1].origin != origin;
            // A call that spans lines ends on its first again, which is no new stop.
            if (!isCount(pc) && (isCount(pc - 1) || nextRound || lines[pc] > furthest)) {
                starts.set(pc);
                furthest = Math.max(furthest, lines[pc]);
            }
        }
    }

    int lineOf(int pc) {
        return lines[pc];
    }

    /** Whether an instruction begins a line, coming after this other one. */
    boolean begins(int pc, int previous) {
        return starts.get(pc) && (previous < 0 || isCount(previous) || lines[previous] != lines[pc]);
    }

    /**
     * The line on which a breakpoint stops, and the functions in which it does: the first line with code, from the given
     * one on, of the innermost function there. Null if there is none.
     */
    static @Nullable Binding bind(Prototype function, int line) {
        LineTable table = new LineTable(Program.of(function));
        int own = table.starts.stream()
                .map(table::lineOf)
                .filter(start -> start >= line)
                .min()
                .orElse(0);
        List<Prototype> functions = new ArrayList<>();
        for (Prototype inner : function.p) {
            // The head of a function stands for its body, unless the line does more than define it.
            boolean within = line > inner.linedefined && line <= inner.lastlinedefined;
            if (within || (own == inner.linedefined && table.onlyDefines(own))) {
                return bind(inner, Math.max(line, inner.linedefined));
            }
            if (own == inner.linedefined && own == inner.lastlinedefined) {
                functions.add(inner);
            }
        }
        functions.add(function);
        return own == 0 ? null : new Binding(own, functions);
    }

    /** Where a breakpoint stops. */
    record Binding(int line, List<Prototype> functions) {}

    private boolean onlyDefines(int line) {
        return IntStream.range(0, lines.length)
                .noneMatch(pc -> lines[pc] == line
                        && (program.instructions[pc].op == Op.CALL || program.instructions[pc].op == Op.TAIL_CALL));
    }

    private boolean isCount(int pc) {
        return program.instructions[pc].op == Op.ENTER || program.instructions[pc].op == Op.LOOP;
    }
}
