package dev.tilewright.lua.host;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.vm.Builtin;
import dev.tilewright.lua.vm.Machine;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Varargs;

/**
 * A function made of a method handle. A parameter may be a number, boolean, String, LuaValue or a subclass of it; any
 * other class means the host of a table. The result may be void, a number, boolean, String or Varargs; null is nil.
 */
public final class HostFunction extends Builtin implements JavaFunction {
    private final String name;
    private final MethodHandle given;
    private @Nullable MethodHandle handle;
    private List<HostConversion> parameters = List.of();

    public HostFunction(Machine machine, String name, MethodHandle given) {
        super(machine, null);
        this.name = name;
        this.given = given;
    }

    /** The handle, with doubles for numbers and Objects for all else. */
    public MethodHandle handle() {
        if (handle == null) {
            parameters = new ArrayList<>();
            for (Class<?> type : given.type().parameterList()) {
                parameters.add(new HostConversion(type));
            }
            handle = MethodHandles.explicitCastArguments(given, HostConversion.erase(given.type()));
        }
        return handle;
    }

    /** Known once the handle is. */
    public List<HostConversion> parameters() {
        return parameters;
    }

    @Override
    public JavaFunction code() {
        return this;
    }

    @Override
    public String name() {
        return name;
    }

    /** The way of cold code, which boxes. */
    @Override
    public Varargs call(Args args) {
        MethodHandle target = handle();
        Object[] values = new Object[parameters.size()];
        for (int index = 1; index <= values.length; index++) {
            HostConversion type = parameters.get(index - 1);
            Object value = type.isNumber()
                    ? (Object) args.checkNumber(index)
                    : type.convert(machine, args.ref(index), args.number(index));
            if (value == null) {
                throw args.typeError(index, type.luaName(machine));
            }
            values[index - 1] = value;
        }
        try {
            Object result = target.invokeWithArguments(values);
            return target.type().returnType() == void.class
                    ? NONE
                    : args.passOn(HostConversion.outcome(result, machine));
        } catch (Throwable e) {
            throw HostConversion.unchecked(e);
        }
    }
}
