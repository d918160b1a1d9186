package dev.tilewright.lua.state;

import java.util.HexFormat;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;

/** Tells whether a function's own code has changed. Lines, comments, locals' names and inner functions do not count. */
final class Fingerprints {
    private Fingerprints() {}

    static String of(Prototype function) {
        long digest = join(function.numparams, function.is_vararg);
        for (int at = 0; at < function.code.length; at++) {
            int word = function.code[at];
            int opcode = Lua.GET_OPCODE(word);
            // The numbers of upvalues, and what a jump closes, depend on what inner functions use.
            if (opcode == Lua.OP_GETUPVAL || opcode == Lua.OP_SETUPVAL || opcode == Lua.OP_GETTABUP) {
                digest = join(join(digest, word & ~Lua.MASK_B), function.upvalues[Lua.GETARG_B(word)].name);
            } else if (opcode == Lua.OP_SETTABUP) {
                digest = join(join(digest, word & ~Lua.MASK_A), function.upvalues[Lua.GETARG_A(word)].name);
            } else {
                digest = join(digest, opcode == Lua.OP_JMP ? word & ~Lua.MASK_A : word);
            }
            if (opcode == Lua.OP_SETLIST && Lua.GETARG_C(word) == 0) {
                digest = join(digest, function.code[++at]);
            }
        }
        for (LuaValue constant : function.k) {
            digest = join(digest, constant);
        }
        return HexFormat.of().toHexDigits(digest);
    }

    private static long join(long digest, LuaValue constant) {
        if (!(constant instanceof LuaString text)) {
            long value =
                    constant.isnumber() ? Double.doubleToLongBits(constant.todouble()) : constant.toboolean() ? 1 : 0;
            return join(join(digest, constant.type()), value);
        }
        long joined = join(digest, text.m_length);
        for (int i = 0; i < text.m_length; i++) {
            joined = join(joined, text.luaByte(i));
        }
        return joined;
    }

    private static long join(long digest, long value) {
        long mixed = (digest ^ value ^ (value >>> 32)) * 0x9e3779b97f4a7c15L + 1;
        return mixed ^ (mixed >>> 29);
    }
}
