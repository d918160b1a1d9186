package dev.tilewright.script.bind;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.DirectFunction;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.types.Members;
import java.lang.invoke.MethodHandle;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The exposed methods of one name as a Lua function. Nothing is worked out until its first call. */
final class BoundMethod implements DirectFunction {
    static final Object[] NO_ARGUMENTS = {};

    /** The work that a call counts as, beside what its arguments and results take. */
    static final int STEPS = 40;

    private final Bridge bridge;
    private final List<Method> methods;
    private final String name;
    private final List<Overload> overloads = new ArrayList<>();
    private final Map<Integer, MethodHandle> handles = new HashMap<>(0);

    BoundMethod(Bridge bridge, List<Method> methods) {
        this.bridge = bridge;
        this.methods = methods;
        name = Members.nameOf(methods.get(0));
    }

    Method first() {
        return methods.get(0);
    }

    LuaValue function() {
        return bridge.lua().function(name, this);
    }

    @Override
    public Varargs call(Args args) {
        if (!(args.ref(1) instanceof Table receiver)
                || receiver.host == null
                || !methods.get(0).getDeclaringClass().isInstance(receiver.host)) {
            throw notCalledAsMethod(args);
        }
        bridge.lua().charge(STEPS);
        // Trailing nils are arguments left out, so that a script can pass on its own optional ones.
        int given = args.count() - 1;
        while (given > 0 && args.isNil(given + 1)) {
            given--;
        }
        Overload overload = choose(args, given);
        overload.checkAllowed(bridge.lua());
        Object result = invoke(overload.method, receiver.host, overload.convert(args, given, receiver));
        // What the engine has counted meanwhile is due now, for the script may do nothing more.
        bridge.lua().charge(0);
        return overload.method.getReturnType() == void.class ? LuaValue.NONE : bridge.resultOf(receiver.host, result);
    }

    /** There is one where the count alone tells which overload is meant. */
    @Override
    public @Nullable MethodHandle direct(int count) {
        List<Overload> meant = overloads().stream()
                .filter(overload ->
                        overload.fixed == count - 1 || (overload.fixed < count && overload.method.isVarArgs()))
                .toList();
        return meant.size() == 1 ? handles.computeIfAbsent(count, key -> DirectCall.of(bridge, meant.get(0))) : null;
    }

    static @Nullable Object invoke(Method method, Object host, @Nullable Object[] arguments) {
        try {
            return method.invoke(host, arguments);
        } catch (InvocationTargetException e) {
            throw LuaErrors.resumed(Members.thrownBy(e));
        } catch (IllegalAccessException e) {
            throw new IllegalStateException(e);
        }
    }

    private List<Overload> overloads() {
        if (overloads.isEmpty()) {
            for (Method method : methods) {
                overloads.add(new Overload(bridge, method));
            }
            overloads.sort(Comparator.comparingInt(overload -> overload.fixed));
        }
        return overloads;
    }

    /** As in Lua, arguments are dropped if no overload has room for them. */
    private Overload choose(Args args, int count) {
        int room = 0;
        for (Overload overload : overloads()) {
            room = Math.max(room, overload.hasRoomFor(count) ? count : overload.fixed);
        }
        Overload found = find(args, room, true);
        if (found != null) {
            return found;
        }
        found = find(args, room, false);
        if (found == null) {
            throw misfit(args, room);
        }
        if (count == room + 1 && found.takesPositionForName(args)) {
            throw found.badArgument(room - 1, "must be a name, not a position");
        }
        return found;
    }

    private @Nullable Overload find(Args args, int given, boolean strictly) {
        for (Overload overload : overloads) {
            if (overload.hasRoomFor(given) && overload.firstMisfit(args, given, strictly) < 0) {
                return overload;
            }
        }
        return null;
    }

    /** Blames the argument at which the overloads that got furthest failed. */
    private LuaException misfit(Args args, int given) {
        Overload nearest = overloads.get(0);
        int furthest = -1;
        Set<String> wanted = new LinkedHashSet<>();
        for (Overload overload : overloads) {
            int misfit = overload.firstMisfit(args, given, false);
            if (misfit > furthest && overload.hasRoomFor(given)) {
                nearest = overload;
                furthest = misfit;
                wanted.clear();
            }
            if (misfit >= 0 && misfit == furthest && overload.hasRoomFor(given)) {
                wanted.add(overload.expectation(misfit).words());
            }
        }
        return nearest.badArgument(
                furthest,
                "must be " + String.join(" or ", wanted) + ", but is "
                        + LuaErrors.describe(Overload.argument(args, furthest)));
    }

    private LuaException notCalledAsMethod(Args args) {
        Class<?> owner = methods.get(0).getDeclaringClass();
        String receiver = Entity.class.isAssignableFrom(owner) ? "self" : HostClass.nameOf(owner);
        return new LuaException(
                args.ref(1) instanceof Table table && table.host == null && table.metatable != null
                        ? "'" + name + "' was called on a plain table; call it on the " + HostClass.nameOf(owner)
                        : "'" + name + "' is a method, so call it with a colon, as in " + receiver + ":"
                                + overloads().get(0));
    }
}
