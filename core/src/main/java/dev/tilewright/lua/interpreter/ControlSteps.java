package dev.tilewright.lua.interpreter;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.vm.CallStack;
import dev.tilewright.lua.vm.HeapWalker;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Operators;
import dev.tilewright.lua.vm.Safepoint;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Interprets jumps, returns and the counting of work. */
enum ControlSteps implements Step {
    CHARGE {
        @Override
        public @Nullable LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
            return charge(frame, in, frame.profile.machine);
        }
    },
    JUMP {
        @Override
        public @Nullable LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
            return in.op == Op.RETURN
                    ? leave(frame, in, frame.profile.machine)
                    : frame.jumpIf(in.op == Op.JUMP || Operators.isTrue(frame.ref(in.b)) == in.flag, in);
        }
    };

    /** The only places where a function is stopped for its budget, for a walk of memory or for room on the stack. */
    private static @Nullable LuaValue charge(CallFrame frame, Instruction in, Machine machine) {
        CallStack calls = machine.calls;
        if (in.op == Op.ENTER && calls.room <= 0) {
            return pause(frame, Safepoint.SPILL);
        }
        while (!machine.meter.spend(in.b)) {
            if (machine.meter.poll(in.b) && machine.frozen == null) {
                return pause(frame, HeapWalker.pause(machine, NIL));
            }
        }
        frame.pc++;
        if (in.op == Op.LOOP) {
            return Interpreter.tryCompiled(frame);
        }
        calls.room--;
        return Signal.CONTINUE;
    }

    static LuaValue pause(CallFrame frame, Safepoint pause) {
        CallStack calls = frame.profile.machine.calls;
        frame.waiting = false;
        calls.pause(pause);
        return calls.capture(frame);
    }

    private static @Nullable LuaValue leave(CallFrame frame, Instruction in, Machine machine) {
        machine.calls.leave();
        if (in.b == 1) {
            return machine.give(frame.ref(in.a), frame.number(in.a));
        }
        return in.b == 0 ? Values.EMPTY : frame.pack(in.a, in.b, in.flag);
    }
}
