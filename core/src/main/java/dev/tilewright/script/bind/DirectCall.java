package dev.tilewright.script.bind;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.vm.Meter;
import dev.tilewright.problem.ProblemException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaBoolean;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * The way into a Java method for hot Lua code, which the JVM can inline. It is costly to make, so cold code does without.
 * It is a record because the JVM takes the fields of one for constants.
 */
record DirectCall(Bridge bridge, Overload overload, Meter meter) {
    /** Null for a method that takes tables, functions or the like, whose conversion costs more than this would save. */
    static @Nullable MethodHandle of(Bridge bridge, Overload overload) {
        Method method = overload.method;
        if (method.isVarArgs() || Modifier.isStatic(method.getModifiers()) || method.getExceptionTypes().length > 0) {
            return null;
        }
        try {
            return new DirectCall(bridge, overload, bridge.lua().meter()).handle();
        } catch (ReflectiveOperationException e) {
            throw new LinkageError(method.getName(), e);
        }
    }

    private @Nullable MethodHandle handle() throws ReflectiveOperationException {
        MethodHandle call = MethodHandles.lookup().unreflect(overload.method);
        MethodHandle rethrow = MethodHandles.filterArguments(
                MethodHandles.throwException(call.type().returnType(), RuntimeException.class),
                0,
                own("resumed", RuntimeException.class, ProblemException.class));
        call = MethodHandles.catchException(call, ProblemException.class, rethrow);
        for (int i = 0; i < overload.fixed; i++) {
            MethodHandle filter = filter(i, call.type().parameterType(i + 1));
            if (filter == null) {
                return null;
            }
            call = MethodHandles.filterArguments(call, i + 1, filter);
        }
        return MethodHandles.foldArguments(withResult(withCheck(call)), own("enter", void.class));
    }

    private MethodHandle withCheck(MethodHandle call) throws ReflectiveOperationException {
        Class<?> result = call.type().returnType();
        MethodHandle leave = own("leave", void.class);
        return MethodHandles.filterReturnValue(
                call,
                result == void.class ? leave : MethodHandles.foldArguments(MethodHandles.identity(result), leave));
    }

    /** From the type that Lua must give to that of a parameter. */
    private @Nullable MethodHandle filter(int parameter, Class<?> type) throws ReflectiveOperationException {
        if (type == double.class || ValueKind.of(type) == ValueKind.HOST) {
            return MethodHandles.identity(type);
        }
        if (type == int.class) {
            return MethodHandles.insertArguments(own("whole", int.class, int.class, double.class), 0, parameter);
        }
        Class<?> given =
                switch (ValueKind.of(type)) {
                    case TEXT, COLOR, CHOICE -> LuaString.class;
                    case TRUTH -> LuaBoolean.class;
                    default -> null;
                };
        return given == null
                ? null
                : MethodHandles.insertArguments(own("convert", Object.class, int.class, LuaValue.class), 0, parameter)
                        .asType(MethodType.methodType(type, given));
    }

    private MethodHandle withResult(MethodHandle call) throws ReflectiveOperationException {
        MethodType type = call.type();
        if (List.of(void.class, double.class, int.class, long.class, boolean.class)
                .contains(type.returnType())) {
            return call;
        }
        MethodHandle result = own("result", LuaValue.class, Object.class, Object.class)
                .asType(MethodType.methodType(LuaValue.class, type.returnType(), type.parameterType(0)));
        return MethodHandles.foldArguments(
                MethodHandles.dropArguments(result, 2, type.parameterList().subList(1, type.parameterCount())), call);
    }

    private MethodHandle own(String method, Class<?> result, Class<?>... parameters)
            throws ReflectiveOperationException {
        return MethodHandles.lookup().bind(this, method, MethodType.methodType(result, parameters));
    }

    void enter() {
        meter.charge(BoundMethod.STEPS);
        overload.checkAllowed(bridge.lua());
    }

    void leave() {
        meter.charge(0);
    }

    int whole(int parameter, double number) {
        return number == (int) number
                ? (int) number
                : (int) requireNonNull(convert(parameter, NumberBoxing.box(number)));
    }

    @Nullable
    Object convert(int parameter, LuaValue value) {
        return overload.convert(parameter, value, null);
    }

    LuaValue result(@Nullable Object result, Object receiver) {
        return bridge.resultOf(receiver, result);
    }

    RuntimeException resumed(ProblemException thrown) {
        return LuaErrors.resumed(thrown);
    }
}
