package dev.tilewright.script.bind;

import dev.tilewright.lua.Table;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.types.JavaValues;
import dev.tilewright.world.time.Task;
import java.lang.reflect.InvocationHandler;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Proxy;
import java.lang.reflect.Type;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Lua functions as Java's functional interfaces. Each is {@link LuaBacked}, and throws its errors as problems. */
final class LuaCallbacks {
    private LuaCallbacks() {}

    static boolean canMake(Class<?> type) {
        return type == Runnable.class
                || type == Consumer.class
                || (type.isInterface() && type.isAnnotationPresent(FunctionalInterface.class));
    }

    /** A function that an entity runs as a timer or a task is handed that entity, so a method will do for one. */
    static Object of(Bridge bridge, Type type, LuaValue function, @Nullable Table receiver) {
        Class<?> raw = JavaValues.classOf(type);
        Varargs self = receiver != null && receiver.host instanceof Entity ? receiver : LuaValue.NONE;
        if (raw == Task.class) {
            return new LuaTask(bridge, function, self);
        }
        if (raw == Runnable.class) {
            return new LuaRunnable(bridge, function, self);
        }
        if (raw == Consumer.class && isOfEventValues(type)) {
            return new LuaListener(bridge, function);
        }
        Class<?> heldIfVisible = raw.getClassLoader() == null ? LuaBacked.class : raw;
        return Proxy.newProxyInstance(
                heldIfVisible.getClassLoader(),
                new Class<?>[] {raw, LuaBacked.class},
                (proxy, method, arguments) -> answer(bridge, function, proxy, method, arguments));
    }

    private static boolean isOfEventValues(Type consumer) {
        return consumer instanceof ParameterizedType generic
                && generic.getActualTypeArguments()[0] instanceof ParameterizedType list
                && list.getRawType() == List.class
                && list.getActualTypeArguments()[0] == Object.class;
    }

    private static @Nullable Object answer(
            Bridge bridge, LuaValue function, Object proxy, Method method, Object @Nullable [] given) throws Throwable {
        Object[] arguments = given == null ? BoundMethod.NO_ARGUMENTS : given;
        if (method.isDefault()) {
            return InvocationHandler.invokeDefault(proxy, method, arguments);
        }
        if (method.getDeclaringClass() == LuaBacked.class) {
            return function;
        }
        if (method.getDeclaringClass() == Object.class
                || (method.getName().equals("equals") && arguments.length == 1)) {
            return switch (method.getName()) {
                case "equals" -> proxy == arguments[0];
                case "hashCode" -> 0;
                default -> "a Lua function";
            };
        }
        LuaValue result = bridge.runner().call(function, bridge.allToLua(arguments));
        if (method.getReturnType() == void.class || method.getReturnType() == boolean.class) {
            return result.toboolean();
        }
        try {
            return new ArgumentType(
                            bridge,
                            method.getGenericReturnType(),
                            !method.getReturnType().isPrimitive())
                    .convert(result, null);
        } catch (IllegalArgumentException e) {
            throw new IllegalArgumentException("the function's result " + e.getMessage(), e);
        }
    }

    private record LuaRunnable(Bridge bridge, LuaValue value, Varargs arguments) implements Runnable, LuaBacked {
        @Override
        public void run() {
            bridge.runner().call(value, arguments);
        }

        @Override
        public LuaValue receiver() {
            return arguments.arg1();
        }
    }

    /** An event's values become the function's arguments. */
    private record LuaListener(Bridge bridge, LuaValue value) implements Consumer<List<@Nullable Object>>, LuaBacked {
        @Override
        public void accept(List<@Nullable Object> values) {
            bridge.runner().call(value, bridge.allToLua(values.toArray()));
        }
    }
}
