package dev.tilewright.lua.vm;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Environment;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Calls of values that may not be functions, and with lists of arguments whose length is not known in advance. */
public final class Calls {
    private Calls() {}

    /** As {@link Function#call}, for any value. */
    public static @Nullable LuaValue call(
            Machine machine,
            @Nullable LuaValue callee,
            int count,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn,
            @Nullable LuaValue c,
            double cn,
            @Nullable LuaValue d,
            double dn) {
        if (callee instanceof Function function) {
            return function.call(count, a, an, b, bn, c, cn, d, dn);
        }
        if (!(Metamethods.find(null, callee, Metamethods.CALL) instanceof Function handler)) {
            throw Errors.operand("call", callee, 0);
        }
        return callHandler(handler, callee, count, a, an, b, bn, c, cn, d, dn);
    }

    /** Calls a {@code __call}, with the value that was called in front of the arguments. */
    private static @Nullable LuaValue callHandler(
            Function handler,
            @Nullable LuaValue callee,
            int count,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn,
            @Nullable LuaValue c,
            double cn,
            @Nullable LuaValue d,
            double dn) {
        if (count < Function.DIRECT_ARGUMENTS) {
            return handler.call(count + 1, callee, 0, a, an, b, bn, c, cn);
        }
        Values rest = Values.endingWith(handler.machine(), 1, d, dn).put(0, c, cn);
        return handler.call(count + 1, callee, 0, a, an, b, bn, rest, 0);
    }

    /** What code of an environment calls in place of a value. It differs only for a string that has a {@code __call}. */
    public static @Nullable LuaValue callee(@Nullable LuaValue value, Environment environment) {
        return value instanceof LuaString text
                        && Metamethods.find(environment, text, Metamethods.CALL) instanceof Function handler
                ? new StringCall(text, handler)
                : value;
    }

    /** Calls with the values that are spread. */
    public static @Nullable LuaValue callWith(
            Machine machine, @Nullable LuaValue callee, @Nullable LuaValue spread, double number) {
        if (!(spread instanceof Values all)) {
            return call(machine, callee, 1, spread, number, NIL, 0, NIL, 0, NIL, 0);
        }
        return call(
                machine,
                callee,
                all.count,
                all.ref0,
                all.number0,
                all.ref1,
                all.number1,
                all.ref2,
                all.number2,
                all.count > Values.FEW ? all.from(3) : all.ref3,
                all.number3);
    }

    /** Calls with up to three arguments, followed by those that are spread. */
    public static @Nullable LuaValue callSpreading(
            Machine machine,
            @Nullable LuaValue callee,
            int fixed,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn,
            @Nullable LuaValue c,
            double cn,
            @Nullable LuaValue spread,
            double number) {
        Values rest = Values.ofSpread(spread, number);
        int count = fixed + rest.count;
        LuaValue last = Values.restAt(rest, 3 - fixed);
        return switch (fixed) {
            case 0 ->
                call(
                        machine,
                        callee,
                        count,
                        rest.ref0,
                        rest.number0,
                        rest.ref1,
                        rest.number1,
                        rest.ref2,
                        rest.number2,
                        last,
                        rest.number3);
            case 1 ->
                call(
                        machine,
                        callee,
                        count,
                        a,
                        an,
                        rest.ref0,
                        rest.number0,
                        rest.ref1,
                        rest.number1,
                        last,
                        rest.number2);
            case 2 -> call(machine, callee, count, a, an, b, bn, rest.ref0, rest.number0, last, rest.number1);
            default -> call(machine, callee, count, a, an, b, bn, c, cn, last, rest.number0);
        };
    }

    /** It lasts for one call, and no script sees it. */
    private static final class StringCall extends Function {
        private final LuaString text;
        private final Function handler;

        StringCall(LuaString text, Function handler) {
            this.text = text;
            this.handler = handler;
        }

        @Override
        public @Nullable LuaValue call(
                int count,
                @Nullable LuaValue a,
                double an,
                @Nullable LuaValue b,
                double bn,
                @Nullable LuaValue c,
                double cn,
                @Nullable LuaValue d,
                double dn) {
            return callHandler(handler, text, count, a, an, b, bn, c, cn, d, dn);
        }

        @Override
        Machine machine() {
            return handler.machine();
        }
    }
}
