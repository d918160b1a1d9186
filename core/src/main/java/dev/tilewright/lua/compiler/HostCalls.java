package dev.tilewright.lua.compiler;

import static org.objectweb.asm.Opcodes.IFNULL;

import dev.tilewright.lua.DirectFunction;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.host.HostConversion;
import dev.tilewright.lua.host.HostFunction;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.vm.Builtin;
import dev.tilewright.lua.vm.Values;
import java.lang.invoke.MethodHandle;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;

/** Calls of a {@link HostFunction}, straight to its handle. */
final class HostCalls extends BytecodeEmitter {
    private static final int MOST_PARAMETERS = 12;

    HostCalls(BytecodeEmitter other) {
        super(other);
    }

    /** The function as one that is made of a handle, if it has one for so many arguments. */
    static @Nullable HostFunction handleOf(Builtin function, int count) {
        if (function instanceof HostFunction host) {
            return host;
        }
        MethodHandle handle = function.code() instanceof DirectFunction code ? code.direct(count) : null;
        return handle == null ? null : new HostFunction(function.machine, function.name(), handle);
    }

    /** Code for the call, which misses if the arguments need converting or are wrong; or null if there is none. */
    @Nullable
    Runnable shortcut(Instruction in, SiteProfile site, HostFunction function) {
        MethodHandle handle = function.handle();
        List<HostConversion> parameters = function.parameters();
        boolean fits = !site.has(SiteProfile.SPREAD) && parameters.size() <= MOST_PARAMETERS;
        return fits ? () -> call(in, site, handle, parameters) : null;
    }

    private void call(Instruction in, SiteProfile site, MethodHandle handle, List<HostConversion> parameters) {
        for (int i = 0; i < parameters.size(); i++) {
            guard(argument(in, i), parameters.get(i));
        }
        control.mayCall();
        asm.constant(handle);
        for (int i = 0; i < parameters.size(); i++) {
            push(argument(in, i), parameters.get(i));
        }
        asm.invokeExact(handle);
        Class<?> result = handle.type().returnType();
        if (result == double.class) {
            registers.store(in.a, RegisterType.NUMBER);
        } else if (result == void.class) {
            registers.store(
                    in.a, in.c == Instruction.ALL ? RegisterType.constant(Values.EMPTY, 0) : RegisterType.NOTHING);
        } else {
            asm.constant(machine).call(HostConversion.class, "outcome");
            takeResults(in, site);
        }
    }

    private int argument(Instruction in, int index) {
        return index < in.b ? in.a + 1 + index : program.nil;
    }

    private void guard(int operand, HostConversion type) {
        if (type.isNumber()) {
            guards.number(operand);
        } else if (type.isText()) {
            guards.instance(operand, LuaString.class);
        } else if (!type.takesAnything()) {
            asm.constant(type.javaClass());
            registers.pushRef(operand).call(HostConversion.class, "instance");
            guards.missIf(IFNULL);
        }
    }

    private void push(int operand, HostConversion type) {
        if (type.isNumber()) {
            registers.pushNumber(operand);
        } else if (type.isText() || type.takesAnything()) {
            asm.constant(type).constant(machine);
            registers.pushPair(operand).call(HostConversion.class, "convert");
        } else {
            asm.constant(type.javaClass());
            registers.pushRef(operand).call(HostConversion.class, "instance");
        }
    }
}
