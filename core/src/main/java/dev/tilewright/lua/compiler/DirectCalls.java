package dev.tilewright.lua.compiler;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.interpreter.SiteProfile;
import dev.tilewright.lua.library.DirectForms;
import dev.tilewright.lua.vm.Machine;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Calls of the {@link DirectForms} of library functions, whose parameters say what the arguments have to be. */
final class DirectCalls extends BytecodeEmitter {
    DirectCalls(BytecodeEmitter other) {
        super(other);
    }

    /** Code for the call, which misses if the arguments are unusual; or null if there is none. */
    @Nullable
    Runnable shortcut(Instruction in, SiteProfile site, String function) {
        String form = DirectForms.of(function, in.b);
        return form == null ? null : () -> call(in, site, asm.method(DirectForms.class, form));
    }

    private void call(Instruction in, SiteProfile site, Method form) {
        List<Runnable> arguments = new ArrayList<>();
        Class<?>[] parameters = form.getParameterTypes();
        int operand = in.a + 1;
        for (int i = 0; i < parameters.length; i += parameters[i] == LuaValue.class ? 2 : 1) {
            Class<?> type = parameters[i];
            arguments.add(
                    type == Lua.class || type == Machine.class
                            ? () -> asm.constant(type == Lua.class ? machine.lua : machine)
                            : guard(operand++, type));
        }
        control.mayFail();
        arguments.forEach(Runnable::run);
        asm.call(DirectForms.class, form.getName());
        Class<?> result = form.getReturnType();
        if (result == LuaValue.class) {
            takeResults(in, site);
        } else {
            registers.store(
                    in.a,
                    result == int.class
                            ? RegisterType.INT
                            : result == double.class ? RegisterType.NUMBER : RegisterType.REFERENCE);
        }
    }

    /** Tests an argument, and returns the code that pushes it. */
    private Runnable guard(int operand, Class<?> type) {
        if (type == LuaValue.class) {
            return () -> registers.pushPair(operand);
        }
        if (type.isPrimitive()) {
            guards.number(operand);
            return type == int.class ? () -> registers.pushInt(operand) : () -> registers.pushNumber(operand);
        }
        if (type == Table.class) {
            guards.plainLength(operand);
        } else {
            guards.instance(operand, type);
        }
        return () -> registers.pushRef(operand).cast(type);
    }
}
