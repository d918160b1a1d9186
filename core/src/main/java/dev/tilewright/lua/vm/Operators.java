package dev.tilewright.lua.vm;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.code.Op;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/** Lua's operators for any operands. Each has one value or {@link Signal#UNWIND} as its outcome. */
public final class Operators {
    public static final int BYTES_COMPARED_PER_STEP = 64;

    private Operators() {}

    public static boolean isTrue(@Nullable LuaValue ref) {
        return ref != NIL && ref != LuaValue.FALSE;
    }

    public static double modulo(double a, double b) {
        return a - Math.floor(a / b) * b;
    }

    public static double calculate(Op op, double a, double b) {
        return switch (op) {
            case ADD -> a + b;
            case SUBTRACT -> a - b;
            case MULTIPLY -> a * b;
            case DIVIDE -> a / b;
            case MODULO -> modulo(a, b);
            case POWER -> NumberBoxing.pow(a, b);
            default -> -a;
        };
    }

    public static LuaString event(Op op) {
        return switch (op) {
            case ADD -> LuaValue.ADD;
            case SUBTRACT -> LuaValue.SUB;
            case MULTIPLY -> LuaValue.MUL;
            case DIVIDE -> LuaValue.DIV;
            case MODULO -> LuaValue.MOD;
            case POWER -> LuaValue.POW;
            default -> LuaValue.UNM;
        };
    }

    public static @Nullable LuaValue arithmetic(
            Machine machine,
            Environment environment,
            Op op,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn) {
        double x = a == null ? an : machine.parse(a);
        double y = b == null ? bn : machine.parse(b);
        boolean firstIsNumber = a == null || !Double.isNaN(x);
        if (firstIsNumber && (b == null || !Double.isNaN(y))) {
            return machine.give(null, calculate(op, x, y));
        }
        LuaValue handler = Metamethods.findEither(environment, a, b, event(op));
        if (handler == NIL) {
            throw Errors.operand("perform arithmetic on", firstIsNumber ? b : a, firstIsNumber ? 1 : 0);
        }
        return Metamethods.call(machine, handler, a, an, b, bn);
    }

    /** The Lua function that handles arithmetic on a table, if that is the case. */
    public static @Nullable Closure luaHandler(@Nullable LuaValue a, @Nullable LuaValue b, LuaString event) {
        boolean plain = (a == null || a instanceof Table) && (b == null || b instanceof Table);
        return plain && Metamethods.findEither(null, a, b, event) instanceof Closure handler ? handler : null;
    }

    public static boolean hasPlainLength(Table table) {
        return table.metatable == null || table.metatable.readField(LuaValue.LEN) == NIL;
    }

    public static @Nullable LuaValue length(Machine machine, @Nullable LuaValue value) {
        if (value instanceof LuaString text) {
            return machine.give(null, text.m_length);
        }
        LuaValue handler = Metamethods.find(null, value, LuaValue.LEN);
        if (handler != NIL) {
            return Metamethods.call(machine, handler, value, 0, value, 0);
        }
        if (value instanceof Table table) {
            return machine.give(null, table.rawlen());
        }
        throw Errors.operand("get length of", value, 0);
    }

    public static boolean rawEqual(Machine machine, @Nullable LuaValue a, double an, @Nullable LuaValue b, double bn) {
        if (a == b) {
            return a != null || an == bn;
        }
        if (a instanceof LuaString x && b instanceof LuaString y && x.hashCode() == y.hashCode()) {
            machine.meter.spendLater(x.m_length / BYTES_COMPARED_PER_STEP);
            return Strings.equal(x, y);
        }
        return false;
    }

    /** Whether {@code ==} on these two has to look further than {@link #rawEqual}. */
    public static boolean needsEqualityHandler(@Nullable LuaValue a, @Nullable LuaValue b) {
        return a != b
                && a instanceof Table x
                && b instanceof Table y
                && x.metatable != null
                && y.metatable != null
                && x.metatable.readField(LuaValue.EQ) != NIL;
    }

    public static @Nullable LuaValue equal(
            Machine machine, @Nullable LuaValue a, double an, @Nullable LuaValue b, double bn) {
        if (!needsEqualityHandler(a, b)) {
            return LuaValue.valueOf(rawEqual(machine, a, an, b, bn));
        }
        LuaValue handler = Metamethods.find(null, a, LuaValue.EQ);
        return handler == Metamethods.find(null, b, LuaValue.EQ)
                ? Metamethods.call(machine, handler, a, 0, b, 0)
                : LuaValue.FALSE;
    }

    public static int compare(Machine machine, LuaString a, LuaString b) {
        machine.meter.spendLater(Math.min(a.m_length, b.m_length) / BYTES_COMPARED_PER_STEP);
        return Strings.compare(a, b);
    }

    public static @Nullable LuaValue less(
            Machine machine,
            @Nullable Environment environment,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn) {
        if (a == null && b == null) {
            return LuaValue.valueOf(an < bn);
        }
        if (a instanceof LuaString x && b instanceof LuaString y) {
            return LuaValue.valueOf(compare(machine, x, y) < 0);
        }
        LuaValue handler = Metamethods.findEither(environment, a, b, LuaValue.LT);
        if (handler == NIL) {
            throw Errors.comparison(a, b);
        }
        return Metamethods.call(machine, handler, a, an, b, bn);
    }

    public static @Nullable LuaValue lessOrEqual(
            Machine machine,
            @Nullable Environment environment,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn) {
        if (a == null && b == null) {
            return LuaValue.valueOf(an <= bn);
        }
        if (a instanceof LuaString x && b instanceof LuaString y) {
            return LuaValue.valueOf(compare(machine, x, y) <= 0);
        }
        LuaValue handler = Metamethods.findEither(environment, a, b, LuaValue.LE);
        if (handler != NIL) {
            return Metamethods.call(machine, handler, a, an, b, bn);
        }
        handler = Metamethods.findEither(environment, b, a, LuaValue.LT);
        if (handler == NIL) {
            throw Errors.comparison(a, b);
        }
        return negate(machine, Metamethods.call(machine, handler, b, bn, a, an));
    }

    private static @Nullable LuaValue negate(Machine machine, @Nullable LuaValue outcome) {
        if (outcome != Signal.UNWIND) {
            return LuaValue.valueOf(!isTrue(outcome));
        }
        if (machine.calls.error != null) {
            return outcome;
        }
        return machine.calls.capture(new Negation(machine));
    }

    /** Waits for the {@code __lt} that stands in for a missing {@code __le}. */
    public static final class Negation extends Continuation {
        public static final String KIND = "not";

        private final Machine machine;

        public Negation(Machine machine) {
            this.machine = machine;
        }

        @Override
        public @Nullable LuaValue resume(@Nullable LuaValue later) {
            return negate(machine, machine.single(later));
        }

        @Override
        public String kind() {
            return KIND;
        }
    }
}
