package dev.tilewright.lua.library;

import dev.tilewright.lua.Args;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.Library;
import dev.tilewright.lua.Strings;
import java.util.List;
import org.luaj.vm2.Varargs;

/** LuaJIT's {@code bit}. Unlike those of {@code bit32}, its results are signed and its shifts count modulo 32. */
public final class SignedBitLibrary implements Library {
    private static final int HEX_DIGITS = 8;

    @Override
    public String name() {
        return "bit";
    }

    @Override
    public List<String> functionNames() {
        return List.of(
                "arshift", "band", "bnot", "bor", "bswap", "bxor", "lshift", "rol", "ror", "rshift", "tobit", "tohex");
    }

    @Override
    public JavaFunction function(String name) {
        return switch (name) {
            case "arshift" -> args -> args.result(bits(args, 1) >> bits(args, 2));
            case "band" -> args -> args.result(bits(args, 1) & BitLibrary.and(args));
            case "bnot" -> args -> args.result(~bits(args, 1));
            case "bor" -> args -> args.result(bits(args, 1) | BitLibrary.or(args));
            case "bswap" -> args -> args.result(Integer.reverseBytes(bits(args, 1)));
            case "bxor" -> args -> args.result(args.count() == 0 ? bits(args, 1) : BitLibrary.xor(args));
            case "lshift" -> args -> args.result(bits(args, 1) << bits(args, 2));
            case "rol" -> args -> args.result(Integer.rotateLeft(bits(args, 1), bits(args, 2)));
            case "ror" -> args -> args.result(Integer.rotateRight(bits(args, 1), bits(args, 2)));
            case "rshift" -> args -> args.result(bits(args, 1) >>> bits(args, 2));
            case "tobit" -> args -> args.result(bits(args, 1));
            case "tohex" -> SignedBitLibrary::toHex;
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** A negative count of digits asks for capitals. */
    private static Varargs toHex(Args args) {
        int bits = bits(args, 1);
        int count = args.isNil(2) ? HEX_DIGITS : bits(args, 2);
        String digits = count < 0 ? "0123456789ABCDEF" : "0123456789abcdef";
        byte[] text = NewStrings.reserve(args.lua(), Math.min(Math.abs((long) count), HEX_DIGITS));
        for (int i = text.length - 1; i >= 0; i--, bits >>>= 4) {
            text[i] = (byte) digits.charAt(bits & 15);
        }
        return Strings.wrap(text);
    }

    private static int bits(Args args, int argument) {
        return BitLibrary.bits(args.checkNumber(argument));
    }
}
