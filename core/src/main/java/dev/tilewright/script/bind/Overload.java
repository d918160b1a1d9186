package dev.tilewright.script.bind;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.internal.types.Members;
import java.lang.reflect.Array;
import java.lang.reflect.Method;
import java.lang.reflect.Parameter;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaNumber;
import org.luaj.vm2.LuaValue;

/** One of the Java methods behind a name. Its parameters count from 0, and are the arguments from 2 on. */
final class Overload {
    final Method method;

    /** The parameters but for a last one that takes all further arguments. */
    final int fixed;

    private final boolean query;
    private final List<ArgumentType> expectations = new ArrayList<>();

    Overload(Bridge bridge, Method method) {
        this.method = method;
        query = requireNonNull(method.getAnnotation(Exposed.class)).query();
        fixed = method.getParameterCount() - (method.isVarArgs() ? 1 : 0);
        for (Parameter parameter : method.getParameters()) {
            expectations.add(
                    parameter.isVarArgs()
                            ? new ArgumentType(bridge, parameter.getType().getComponentType(), false)
                            : new ArgumentType(
                                    bridge,
                                    parameter.getParameterizedType(),
                                    !parameter.getType().isPrimitive()
                                            && ArgumentType.isNullable(parameter.getAnnotatedType())));
        }
    }

    /** Whether it has a parameter for each of so many arguments. */
    boolean hasRoomFor(int given) {
        return method.isVarArgs() || given <= fixed;
    }

    /** The first parameter whose argument is of the wrong sort, or -1. */
    int firstMisfit(Args args, int given, boolean strictly) {
        for (int i = 0; i < (method.isVarArgs() ? Math.max(fixed, given) : fixed); i++) {
            LuaValue value = argument(args, i);
            if (!(strictly ? expectation(i).suits(value) : expectation(i).tolerates(value))) {
                return i;
            }
        }
        return -1;
    }

    /** Whether its last parameter is text and has been given x and y, of which x would become a name and y be dropped. */
    boolean takesPositionForName(Args args) {
        return !query
                && fixed > 1
                && method.getParameterTypes()[fixed - 1] == String.class
                && argument(args, fixed - 1) instanceof LuaNumber
                && argument(args, fixed) instanceof LuaNumber;
    }

    ArgumentType expectation(int parameter) {
        return expectations.get(Math.min(parameter, fixed));
    }

    @Nullable
    Object[] convert(Args args, int given, Table receiver) {
        @Nullable Object[] converted = new Object[expectations.size()];
        for (int i = 0; i < fixed; i++) {
            converted[i] = convert(i, argument(args, i), receiver);
        }
        if (method.isVarArgs()) {
            args.lua().allocate(24L * given);
            args.lua().charge(8L * given);
            Object rest =
                    Array.newInstance(method.getParameterTypes()[fixed].getComponentType(), Math.max(0, given - fixed));
            for (int i = fixed; i < given; i++) {
                Array.set(rest, i - fixed, convert(i, argument(args, i), receiver));
            }
            converted[fixed] = rest;
        }
        return converted;
    }

    @Nullable
    Object convert(int parameter, LuaValue value, @Nullable Table receiver) {
        try {
            return expectation(parameter).convert(value, receiver);
        } catch (IllegalArgumentException e) {
            throw badArgument(parameter, String.valueOf(e.getMessage()));
        }
    }

    void checkAllowed(Lua lua) {
        if (!query && lua.isFrozen()) {
            throw new LuaException(ScriptRunner.FROZEN);
        }
    }

    LuaException badArgument(int parameter, String complaint) {
        Parameter named = method.getParameters()[Math.min(parameter, fixed)];
        return new LuaException("bad argument #" + (parameter + 1) + " to " + this + ": "
                + (named.isNamePresent() && !named.isVarArgs() ? named.getName() : "it") + " " + complaint);
    }

    static LuaValue argument(Args args, int parameter) {
        return parameter + 2 > args.count() ? NIL : args.value(parameter + 2);
    }

    /** As a script would call it. */
    @Override
    public String toString() {
        StringJoiner call = new StringJoiner(", ", Members.nameOf(method) + "(", ")");
        for (Parameter parameter : method.getParameters()) {
            call.add(parameter.isVarArgs() ? "..." : parameter.isNamePresent() ? parameter.getName() : "?");
        }
        return call.toString();
    }
}
