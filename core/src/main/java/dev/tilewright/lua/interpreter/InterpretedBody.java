package dev.tilewright.lua.interpreter;

import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.FunctionBody;
import dev.tilewright.lua.vm.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Starts a call in the interpreter, unless that call makes its function hot. */
final class InterpretedBody extends FunctionBody {
    @Override
    public @Nullable LuaValue call(
            Closure closure,
            int count,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn,
            @Nullable LuaValue c,
            double cn,
            @Nullable LuaValue d,
            double dn) {
        Profile profile = closure.code.profile();
        FunctionBody compiled = profile.versions().bodyIfHot(closure);
        if (compiled != null) {
            return compiled.call(closure, count, a, an, b, bn, c, cn, d, dn);
        }
        // There are always more than three registers, and those past the parameters are not read.
        CallFrame frame = new CallFrame(closure).put(0, a, an).put(1, b, bn).put(2, c, cn);
        int parameters = closure.code.prototype.numparams;
        for (int i = 3; i < parameters; i++) {
            frame.put(i, Values.refAt(d, i - 3), Values.numberAt(d, dn, i - 3));
        }
        if (profile.program.varargs >= 0) {
            Values rest = Values.ofArguments(profile.machine, parameters, count, a, an, b, bn, c, cn, d, dn);
            frame.put(profile.program.varargs, rest, 0);
        }
        return Interpreter.run(frame);
    }
}
