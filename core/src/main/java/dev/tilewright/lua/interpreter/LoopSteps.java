package dev.tilewright.lua.interpreter;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.table.Cursor;
import dev.tilewright.lua.vm.Loops;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Signal;
import org.luaj.vm2.LuaValue;

/** Interprets the heads of {@code for} loops, whose state is in three registers and whose variables follow them. */
enum LoopSteps implements Step {
    HEAD;

    @Override
    public LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
        if (in.op == Op.EACH_PREPARE) {
            prepareEach(frame, in.a);
            return frame.advance();
        }
        boolean jumps =
                switch (in.op) {
                    case FOR_PREPARE -> !prepareCount(frame, in.a, site);
                    case FOR_STEP -> count(frame, in.a);
                    default -> each(frame, in.a, site);
                };
        return frame.jumpIf(jumps, in);
    }

    private static boolean prepareCount(CallFrame frame, int first, SiteProfile site) {
        Machine machine = frame.profile.machine;
        if (frame.ref(first) != null || frame.ref(first + 1) != null || frame.ref(first + 2) != null) {
            site.note(SiteProfile.OTHER);
        }
        double start = Loops.bound(machine, frame.ref(first), frame.number(first), "initial value");
        double limit = Loops.bound(machine, frame.ref(first + 1), frame.number(first + 1), "limit");
        double step = Loops.bound(machine, frame.ref(first + 2), frame.number(first + 2), "step");
        site.note(Loops.isSmall(start) && Loops.isSmall(limit) && Loops.isSmall(step) ? 0 : SiteProfile.FRACTIONS);
        frame.put(first, null, start - step).put(first + 1, null, limit).put(first + 2, null, step);
        return count(frame, first);
    }

    private static boolean count(CallFrame frame, int first) {
        double[] numbers = frame.numbers;
        numbers[first] += numbers[first + 2];
        frame.put(first + 3, null, numbers[first]);
        return Loops.goesOn(numbers[first], numbers[first + 1], numbers[first + 2]);
    }

    private static void prepareEach(CallFrame frame, int first) {
        LuaValue iterator =
                Loops.iterator(frame.ref(first), frame.ref(first + 1), frame.ref(first + 2), frame.number(first + 2));
        frame.put(first, iterator, 0);
        if (iterator == Signal.PAIRS) {
            frame.put(first + 2, null, Cursor.OUTSIDE);
        }
    }

    /** Returns false if the iterator has to be called. */
    private static boolean each(CallFrame frame, int first, SiteProfile site) {
        LuaValue iterator = frame.ref(first);
        if (iterator != Signal.PAIRS && iterator != Signal.IPAIRS) {
            site.note(SiteProfile.OTHER);
            return false;
        }
        site.note(iterator == Signal.PAIRS ? SiteProfile.PAIRS : SiteProfile.IPAIRS);
        Table table = (Table) requireNonNull(frame.ref(first + 1));
        int control = (int) frame.number(first + 2);
        frame.put(first + 3, NIL, 0);
        if (iterator == Signal.PAIRS) {
            Cursor.Entry entry = frame.profile.machine.entry;
            control = Cursor.advance(table, control, entry);
            if (control != Cursor.OUTSIDE) {
                frame.put(first + 3, entry.keyRef, entry.keyNumber).put(first + 4, entry.ref, entry.number);
            }
        } else if (control < table.rawlen() && table.listRef(control) != NIL) {
            site.noteResult(table.listRef(control));
            frame.put(first + 4, table.listRef(control), table.listNumberOrZero(control));
            frame.put(first + 3, null, ++control);
        }
        frame.put(first + 2, null, control);
        return true;
    }
}
