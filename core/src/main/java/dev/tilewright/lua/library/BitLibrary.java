package dev.tilewright.lua.library;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Library;
import dev.tilewright.lua.LuaException;
import java.util.List;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** {@code bit32}. */
public final class BitLibrary implements Library {
    /** Adding this leaves a number's nearest integer, modulo 2^32, in the low bits of the sum. */
    private static final double ALIGNMENT = 0x1.8p52;

    BitLibrary() {}

    /** The 32 bits that a number stands for: its nearest integer, modulo 2^32, for sizes below 2^51. */
    public static int bits(double number) {
        return (int) Double.doubleToLongBits(number + ALIGNMENT);
    }

    @Override
    public String name() {
        return "bit32";
    }

    @Override
    public List<String> functionNames() {
        return List.of(
                "arshift", "band", "bnot", "bor", "btest", "bxor", "extract", "lrotate", "lshift", "replace", "rrotate",
                "rshift");
    }

    @Override
    public JavaFunction function(String name) {
        return switch (name) {
            case "arshift" -> BitLibrary::shiftKeepingSign;
            case "band" -> args -> result(args, and(args));
            case "bnot" -> args -> result(args, ~bits(args, 1));
            case "bor" -> args -> result(args, or(args));
            case "btest" -> args -> LuaValue.valueOf(and(args) != 0);
            case "bxor" -> args -> result(args, xor(args));
            case "extract" -> args -> result(args, (bits(args, 1) & fieldMask(args, 2)) >>> args.checkInt(2));
            case "lrotate" -> args -> result(args, Integer.rotateLeft(bits(args, 1), args.checkInt(2)));
            case "lshift" -> args -> result(args, shiftLeft(bits(args, 1), args.checkInt(2)));
            case "replace" -> BitLibrary::replace;
            case "rrotate" -> args -> result(args, Integer.rotateRight(bits(args, 1), args.checkInt(2)));
            case "rshift" -> args -> result(args, shiftLeft(bits(args, 1), -args.checkInt(2)));
            default -> throw new IllegalArgumentException(name);
        };
    }

    static int and(Args args) {
        int all = -1;
        for (int i = 1, count = Ranges.countArguments(args); i <= count; i++) {
            all &= bits(args, i);
        }
        return all;
    }

    static int or(Args args) {
        int any = 0;
        for (int i = 1, count = Ranges.countArguments(args); i <= count; i++) {
            any |= bits(args, i);
        }
        return any;
    }

    static int xor(Args args) {
        int odd = 0;
        for (int i = 1, count = Ranges.countArguments(args); i <= count; i++) {
            odd ^= bits(args, i);
        }
        return odd;
    }

    private static int shiftLeft(int bits, int distance) {
        if (distance <= -Integer.SIZE || distance >= Integer.SIZE) {
            return 0;
        }
        return distance < 0 ? bits >>> -distance : bits << distance;
    }

    private static Varargs shiftKeepingSign(Args args) {
        int bits = bits(args, 1);
        int distance = args.checkInt(2);
        return result(args, distance < 0 ? shiftLeft(bits, -distance) : bits >> Math.min(distance, Integer.SIZE - 1));
    }

    private static Varargs replace(Args args) {
        int bits = bits(args, 1);
        int field = bits(args, 2);
        int mask = fieldMask(args, 3);
        return result(args, (bits & ~mask) | ((field << args.checkInt(3)) & mask));
    }

    /** The bits of the field whose start and width are the argument and the one after it. */
    private static int fieldMask(Args args, int argument) {
        int start = args.checkInt(argument);
        int width = args.optInt(argument + 1, 1);
        if (start < 0) {
            throw args.error(argument, "field cannot be negative");
        }
        if (width <= 0) {
            throw args.error(argument + 1, "width must be positive");
        }
        if (width > Integer.SIZE - start) {
            throw new LuaException("trying to access non-existent bits");
        }
        return (-1 >>> (Integer.SIZE - width)) << start;
    }

    private static int bits(Args args, int argument) {
        return bits(args.checkNumber(argument));
    }

    private static Varargs result(Args args, int bits) {
        return args.result((double) Integer.toUnsignedLong(bits));
    }
}
