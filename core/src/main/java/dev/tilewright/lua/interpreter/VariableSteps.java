package dev.tilewright.lua.interpreter;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.lua.vm.Values;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Upvaldesc;

/** Interprets what moves values between registers, cells and closures. */
enum VariableSteps implements Step {
    MOVE {
        @Override
        public LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
            return frame.put(in.a, frame.ref(in.b), frame.number(in.b)).advance();
        }
    },
    LOAD {
        @Override
        public LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
            UpvalueCell cell = in.op == Op.GET_CELL ? cell(frame, in.b) : frame.closure.upvalues[in.b];
            return frame.take(in.a, cell.ref, cell.number, site);
        }
    },
    OTHER {
        @Override
        public LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
            Machine machine = frame.profile.machine;
            switch (in.op) {
                case NEW_CELL -> frame.put(in.a, UpvalueCell.create(machine, frame.ref(in.a), frame.number(in.a)), 0);
                case SET_CELL -> store(frame, in.c, cell(frame, in.a), machine);
                case SET_UPVALUE -> store(frame, in.c, frame.closure.upvalues[in.b], machine);
                case UNPACK -> unpack(frame, in, site);
                default -> frame.put(in.a, closure(frame, frame.closure.code.inner(in.b)), 0);
            }
            return frame.advance();
        }
    };

    private static UpvalueCell cell(CallFrame frame, int register) {
        return (UpvalueCell) requireNonNull(frame.ref(register));
    }

    private static void store(CallFrame frame, int operand, UpvalueCell cell, Machine machine) {
        machine.checkWritable(cell.stamp);
        cell.ref = frame.ref(operand);
        cell.number = frame.number(operand);
    }

    private static void unpack(CallFrame frame, Instruction in, SiteProfile site) {
        LuaValue spread = frame.ref(in.b);
        site.note(spread instanceof Values ? 0 : SiteProfile.SINGLE);
        double number = frame.number(in.b);
        for (int i = 0; i < in.c; i++) {
            frame.put(in.a + i, Values.refAt(spread, i), Values.numberAt(spread, number, i));
        }
    }

    private static Closure closure(CallFrame frame, Code code) {
        Upvaldesc[] wanted = code.prototype.upvalues;
        UpvalueCell[] upvalues = new UpvalueCell[wanted.length];
        for (int i = 0; i < upvalues.length; i++) {
            upvalues[i] = wanted[i].instack ? cell(frame, wanted[i].idx) : frame.closure.upvalues[wanted[i].idx];
        }
        return Closure.create(code.machine, code, upvalues);
    }
}
