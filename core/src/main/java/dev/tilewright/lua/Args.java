package dev.tilewright.lua;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.vm.Builtin;
import dev.tilewright.lua.vm.Errors;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Operators;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.Values;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** The arguments of a call to a {@link JavaFunction}, counted from 1, with the checks that word errors as Lua does. */
public final class Args {
    private final Builtin function;
    private final int count;
    private final @Nullable LuaValue ref1;
    private final double number1;
    private final @Nullable LuaValue ref2;
    private final double number2;
    private final @Nullable LuaValue ref3;
    private final double number3;
    private final @Nullable LuaValue ref4;
    private final double number4;

    /** Takes the arguments as {@link Function#call} does. */
    public Args(
            Builtin function,
            int count,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn,
            @Nullable LuaValue c,
            double cn,
            @Nullable LuaValue d,
            double dn) {
        this.function = function;
        this.count = count;
        ref1 = a;
        number1 = an;
        ref2 = b;
        number2 = bn;
        ref3 = c;
        number3 = cn;
        ref4 = d;
        number4 = dn;
    }

    public Lua lua() {
        return function.machine.lua;
    }

    public Machine machine() {
        return function.machine;
    }

    /** The environment whose library the function belongs to. */
    public Environment environment() {
        return requireNonNull(function.environment, "only a library's functions belong to an environment");
    }

    public int count() {
        return count;
    }

    /** The reference of the argument's pair: null for a number, and nil if there is none. */
    public @Nullable LuaValue ref(int index) {
        if (index < Function.DIRECT_ARGUMENTS) {
            return index == 1 ? ref1 : index == 2 ? ref2 : ref3;
        }
        return Values.refAt(ref4, index - Function.DIRECT_ARGUMENTS);
    }

    /** The double of the argument's pair. */
    public double number(int index) {
        if (index < Function.DIRECT_ARGUMENTS) {
            return index == 1 ? number1 : index == 2 ? number2 : number3;
        }
        return Values.numberAt(ref4, number4, index - Function.DIRECT_ARGUMENTS);
    }

    /** The argument, or nil if there is none. */
    public LuaValue value(int index) {
        return NumberBoxing.box(ref(index), number(index));
    }

    /** One of LuaJ's type codes, which is {@code TNONE} for a missing argument. */
    public int type(int index) {
        LuaValue ref = ref(index);
        return index > count ? LuaValue.TNONE : ref == null ? LuaValue.TNUMBER : ref.type();
    }

    /** Whether it is nil or missing. */
    public boolean isNil(int index) {
        return ref(index) == NIL;
    }

    /** Whether it is a number, and not just a string that spells one. */
    public boolean isNumber(int index) {
        return ref(index) == null;
    }

    public boolean isTrue(int index) {
        return Operators.isTrue(ref(index));
    }

    public void checkPresent(int index) {
        if (index > count) {
            throw error(index, "value expected");
        }
    }

    public LuaValue checkAny(int index) {
        checkPresent(index);
        return value(index);
    }

    public double checkNumber(int index) {
        LuaValue ref = ref(index);
        if (ref == null) {
            return number(index);
        }
        double parsed = machine().parse(ref);
        if (Double.isNaN(parsed)) {
            throw typeError(index, "number");
        }
        return parsed;
    }

    public double optNumber(int index, double otherwise) {
        return isNil(index) ? otherwise : checkNumber(index);
    }

    /** Truncates, and saturates at the ends of the range. */
    public int checkInt(int index) {
        return (int) checkNumber(index);
    }

    public int optInt(int index, int otherwise) {
        return isNil(index) ? otherwise : checkInt(index);
    }

    public long checkLong(int index) {
        return (long) checkNumber(index);
    }

    /** A string, or a number as one. */
    public LuaString checkString(int index) {
        LuaValue ref = ref(index);
        if (ref instanceof LuaString string) {
            return string;
        }
        if (ref != null) {
            throw typeError(index, "string");
        }
        return machine().joiner.text(number(index));
    }

    public LuaString optString(int index, LuaString otherwise) {
        return isNil(index) ? otherwise : checkString(index);
    }

    public String checkText(int index) {
        return Strings.text(checkString(index));
    }

    public Table checkTable(int index) {
        if (ref(index) instanceof Table table) {
            return table;
        }
        throw typeError(index, "table");
    }

    public LuaValue checkFunction(int index) {
        if (ref(index) instanceof Function callable) {
            return callable;
        }
        throw typeError(index, "function");
    }

    /** The Java object behind a table of a {@link HostType}. */
    public <T> T checkHost(int index, Class<T> type) {
        if (ref(index) instanceof Table table && type.isInstance(table.host)) {
            return type.cast(table.host);
        }
        throw typeError(index, lua().hostTypeName(type));
    }

    /** The arguments from this one on. */
    public Values from(int index) {
        return Values.ofArguments(
                machine(), index - 1, count, ref1, number1, ref2, number2, ref3, number3, ref4, number4);
    }

    /** A number as the function's result, without boxing. It must be returned at once. */
    public LuaValue result(double number) {
        machine().number = number;
        return Signal.NUMBER;
    }

    /** What a call or a read inside the machine gave, as the function's result. It must be returned at once. */
    public LuaValue passOn(@Nullable LuaValue outcome) {
        return outcome == null ? Signal.NUMBER : outcome;
    }

    /** Yields the running coroutine, when returned at once. The call's results are what it is resumed with. */
    public LuaValue suspend(Varargs values) {
        return machine().calls.suspend(Values.of(values), 0);
    }

    /** A "bad argument" error, to be thrown. */
    public LuaException error(int index, String reason) {
        return Errors.argument(function, index, reason);
    }

    public LuaException typeError(int index, String expected) {
        return error(index, expected + " expected, got " + (index > count ? "no value" : Errors.typeName(ref(index))));
    }
}
