package dev.tilewright.lua.library;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Library;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Table;
import java.util.List;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** {@code math}. What IEEE 754 does not fix to the bit comes from {@link StrictMath}, which every JVM computes alike. */
final class MathLibrary implements Library {
    private static final double RADIANS_PER_DEGREE = Math.PI / 180;
    static final int STEPS_PER_SERIES = 10;

    @Override
    public String name() {
        return "math";
    }

    @Override
    public List<String> functionNames() {
        return List.of(("abs acos asin atan atan2 ceil cos cosh deg exp floor fmod frexp ldexp log log10 max min modf "
                        + "pow rad random randomseed sin sinh sqrt tan tanh")
                .split(" "));
    }

    @Override
    public void addConstants(Table table) {
        table.rawset("huge", NumberBoxing.box(Double.POSITIVE_INFINITY));
        table.rawset("pi", NumberBoxing.box(Math.PI));
    }

    @Override
    public JavaFunction function(String name) {
        return switch (name) {
            case "abs" -> args -> args.result(Math.abs(args.checkNumber(1)));
            case "acos" -> args -> args.result(Trigonometry.acos(charged(args)));
            case "asin" -> args -> args.result(Trigonometry.asin(charged(args)));
            case "atan" -> args -> args.result(Trigonometry.atan(charged(args)));
            case "atan2" -> args -> args.result(Trigonometry.atan2(charged(args), args.checkNumber(2)));
            case "ceil" -> args -> args.result(Math.ceil(args.checkNumber(1)));
            case "cos" -> args -> args.result(Trigonometry.cos(args.checkNumber(1)));
            case "cosh" -> args -> args.result(StrictMath.cosh(charged(args)));
            case "deg" -> args -> args.result(args.checkNumber(1) / RADIANS_PER_DEGREE);
            case "exp" -> args -> args.result(StrictMath.exp(charged(args)));
            case "floor" -> args -> args.result(Math.floor(args.checkNumber(1)));
            case "fmod" -> MathLibrary::remainder;
            case "frexp" -> MathLibrary::fractionAndExponent;
            case "ldexp" -> args -> args.result(Math.scalb(args.checkNumber(1), args.checkInt(2)));
            case "log" -> MathLibrary::logarithm;
            case "log10" -> args -> args.result(StrictMath.log10(charged(args)));
            case "max" -> MathLibrary::greatest;
            case "min" -> MathLibrary::least;
            case "modf" -> MathLibrary::wholeAndFraction;
            case "pow" -> args -> args.result(NumberBoxing.pow(charged(args), args.checkNumber(2)));
            case "rad" -> args -> args.result(args.checkNumber(1) * RADIANS_PER_DEGREE);
            case "random" -> MathLibrary::random;
            case "randomseed" -> MathLibrary::seed;
            case "sin" -> args -> args.result(Trigonometry.sin(args.checkNumber(1)));
            case "sinh" -> args -> args.result(StrictMath.sinh(charged(args)));
            case "sqrt" -> args -> args.result(Math.sqrt(args.checkNumber(1)));
            case "tan" -> args -> args.result(StrictMath.tan(charged(args)));
            case "tanh" -> args -> args.result(StrictMath.tanh(charged(args)));
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** The first argument of a slow function. Those that compiled code inlines charge nothing, on every tier alike. */
    private static double charged(Args args) {
        args.lua().charge(STEPS_PER_SERIES);
        return args.checkNumber(1);
    }

    private static Varargs logarithm(Args args) {
        double value = charged(args);
        if (args.isNil(2)) {
            return args.result(StrictMath.log(value));
        }
        double base = args.checkNumber(2);
        return args.result(base == 10 ? StrictMath.log10(value) : StrictMath.log(value) / StrictMath.log(base));
    }

    /** The division is done in full, so its time grows with the digits of the quotient. */
    private static Varargs remainder(Args args) {
        double dividend = args.checkNumber(1);
        double divisor = args.checkNumber(2);
        int quotientBits = Math.getExponent(dividend) - Math.getExponent(divisor);
        if (quotientBits > Double.SIZE) {
            args.lua().charge(quotientBits / 4);
        }
        return args.result(dividend % divisor);
    }

    private static Varargs greatest(Args args) {
        double best = args.checkNumber(1);
        for (int i = 2, count = Ranges.countArguments(args); i <= count; i++) {
            double value = args.checkNumber(i);
            best = value > best ? value : best;
        }
        return args.result(best);
    }

    private static Varargs least(Args args) {
        double best = args.checkNumber(1);
        for (int i = 2, count = Ranges.countArguments(args); i <= count; i++) {
            double value = args.checkNumber(i);
            best = value < best ? value : best;
        }
        return args.result(best);
    }

    private static Varargs wholeAndFraction(Args args) {
        double value = args.checkNumber(1);
        double whole = value < 0 ? Math.ceil(value) : Math.floor(value);
        return Ranges.pair(whole, Math.copySign(Double.isInfinite(value) ? 0 : value - whole, value));
    }

    private static Varargs fractionAndExponent(Args args) {
        double value = args.checkNumber(1);
        if (value == 0 || !Double.isFinite(value)) {
            return Ranges.pair(value, 0);
        }
        int lift = Math.abs(value) < Double.MIN_NORMAL ? Double.SIZE : 0;
        int exponent = Math.getExponent(Math.scalb(value, lift)) - lift + 1;
        return Ranges.pair(Math.scalb(value, -exponent), exponent);
    }

    private static Varargs random(Args args) {
        int count = args.count();
        if (count > 2) {
            throw new LuaException("wrong number of arguments");
        }
        if (count == 0) {
            return args.result(fraction(args));
        }
        double low = count == 2 ? args.checkNumber(1) : 1;
        double high = args.checkNumber(count);
        if (low <= high) {
            return args.result(Math.floor(fraction(args) * (high - low + 1)) + low);
        }
        throw args.error(count, "interval is empty");
    }

    private static double fraction(Args args) {
        return (args.lua().random().nextLong() >>> 11) * 0x1p-53;
    }

    private static Varargs seed(Args args) {
        args.lua().random().seed(args.checkLong(1));
        return LuaValue.NONE;
    }
}
