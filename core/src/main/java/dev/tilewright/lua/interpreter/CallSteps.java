package dev.tilewright.lua.interpreter;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.vm.Calls;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Metamethods;
import dev.tilewright.lua.vm.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Interprets calls. */
public enum CallSteps implements Step {
    CALL;

    @Override
    public @Nullable LuaValue run(CallFrame frame, Instruction in, SiteProfile site) {
        boolean replacesCaller = in.op == Op.TAIL_CALL && entersLua(frame.ref(in.a));
        LuaValue outcome = call(frame, in, site);
        return replacesCaller
                ? frame.profile.machine.calls.leaveAfterTailCall(outcome)
                : Interpreter.proceed(frame, outcome);
    }

    /** Whether calling the value runs a Lua function, which a tail call then leaves its caller for. */
    public static boolean entersLua(@Nullable LuaValue callee) {
        return callee instanceof Closure || luaHandler(callee) != null;
    }

    /** The value's {@code __call}, if that is a Lua function. */
    public static @Nullable Closure luaHandler(@Nullable LuaValue callee) {
        return Metamethods.find(null, callee, Metamethods.CALL) instanceof Closure handler ? handler : null;
    }

    private static @Nullable LuaValue call(CallFrame frame, Instruction in, SiteProfile site) {
        Machine machine = frame.profile.machine;
        LuaValue callee = frame.ref(in.a);
        site.noteCallee(callee);
        if (in.flag && frame.ref(in.a + in.b) instanceof Values) {
            site.note(SiteProfile.SPREAD);
        }
        if (!in.flag && in.b < Function.DIRECT_ARGUMENTS && callee instanceof Function function) {
            return function.call(
                    in.b,
                    in.b > 0 ? frame.ref(in.a + 1) : NIL,
                    frame.number(in.a + 1),
                    in.b > 1 ? frame.ref(in.a + 2) : NIL,
                    frame.number(in.a + 2),
                    in.b > 2 ? frame.ref(in.a + 3) : NIL,
                    frame.number(in.a + 3),
                    NIL,
                    0);
        }
        int fixed = Math.min(3, in.flag ? in.b - 1 : in.b);
        int next = in.a + 1 + fixed;
        int left = in.b - fixed;
        LuaValue rest = left == 0 ? Values.EMPTY : left == 1 ? frame.ref(next) : frame.pack(next, left, in.flag);
        // Three registers after any other exist, as scratch.
        return Calls.callSpreading(
                machine,
                Calls.callee(callee, frame.environment()),
                fixed,
                frame.ref(in.a + 1),
                frame.number(in.a + 1),
                frame.ref(in.a + 2),
                frame.number(in.a + 2),
                frame.ref(in.a + 3),
                frame.number(in.a + 3),
                rest,
                left == 1 ? frame.number(next) : 0);
    }
}
