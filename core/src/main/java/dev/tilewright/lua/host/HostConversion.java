package dev.tilewright.lua.host;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.vm.Builtin;
import dev.tilewright.lua.vm.Joiner;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Operators;
import java.lang.invoke.MethodType;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaTable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** How the Java type of a host's parameter or field is got from a Lua value. */
public final class HostConversion {
    private final Class<?> type;

    HostConversion(Class<?> type) {
        this.type = type;
    }

    /** Whether it travels as a double. Anything else travels as an Object. */
    public boolean isNumber() {
        return type == double.class || type == float.class || type == int.class || type == long.class;
    }

    /** The type of a handle whose values travel in those two ways. */
    static MethodType erase(MethodType type) {
        MethodType erased = type.generic();
        for (int i = 0; i < type.parameterCount(); i++) {
            if (new HostConversion(type.parameterType(i)).isNumber()) {
                erased = erased.changeParameterType(i, double.class);
            }
        }
        Class<?> result = type.returnType();
        return erased.changeReturnType(
                result == void.class ? result : new HostConversion(result).isNumber() ? double.class : Object.class);
    }

    /** The Java form of a pair, for a type that is not a number; or null if it does not fit. */
    public @Nullable Object convert(Machine machine, @Nullable LuaValue ref, double number) {
        if (type == LuaValue.class) {
            return NumberBoxing.box(ref, number);
        }
        if (type == boolean.class) {
            return Operators.isTrue(ref);
        }
        if (isText()) {
            LuaValue value = ref == null ? machine.joiner.text(number) : ref;
            return value instanceof LuaString text ? (type == String.class ? Strings.text(text) : text) : null;
        }
        return instance(type, ref);
    }

    /** The host of a table, or else the value itself, if it is of the class. */
    public static @Nullable Object instance(Class<?> type, @Nullable LuaValue ref) {
        if (ref instanceof Table table && type.isInstance(table.host)) {
            return table.host;
        }
        return type.isInstance(ref) ? ref : null;
    }

    public boolean isText() {
        return type == String.class || type == LuaString.class;
    }

    public boolean takesAnything() {
        return type == LuaValue.class || type == boolean.class;
    }

    public Class<?> javaClass() {
        return type;
    }

    /** What Lua calls the type, in errors. */
    String luaName(Machine machine) {
        if (isNumber()) {
            return "number";
        }
        if (isText()) {
            return "string";
        }
        if (LuaValue.class.isAssignableFrom(type)) {
            return LuaTable.class.isAssignableFrom(type) ? "table" : "function";
        }
        return machine.lua.hostTypeName(type);
    }

    /** What a handle returned as an Object, as the outcome of a call. */
    public static @Nullable LuaValue outcome(@Nullable Object result, Machine machine) {
        if (result instanceof Boolean truth) {
            return LuaValue.valueOf(truth);
        }
        if (result instanceof String text) {
            machine.meter.allocate(Joiner.STRING_BYTES + text.length());
            return Strings.of(text);
        }
        return result instanceof Number number
                ? machine.give(null, number.doubleValue())
                : Builtin.outcome((Varargs) result, machine);
    }

    static RuntimeException unchecked(Throwable thrown) {
        if (thrown instanceof Error error) {
            throw error;
        }
        return LuaException.of(thrown);
    }
}
