package dev.tilewright.lua.vm;

import dev.tilewright.lua.Strings;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.Prototype;

/** What debuggers and profilers call a function: the name that its definition gives it. */
public final class FunctionNames {
    private FunctionNames() {}

    public static String of(Code code) {
        Code whole = code.chunk.main;
        if (whole == code) {
            return "main chunk";
        }
        LuaString name = whole == null ? null : find(whole.prototype, code.prototype);
        return name != null ? Strings.text(name) : "function at line " + code.prototype.linedefined;
    }

    private static @Nullable LuaString find(Prototype outer, Prototype sought) {
        for (int pc = 0; pc < outer.code.length; pc++) {
            int word = outer.code[pc];
            if (Lua.GET_OPCODE(word) == Lua.OP_CLOSURE) {
                Prototype inner = outer.p[Lua.GETARG_Bx(word)];
                LuaString name = inner == sought ? assigned(outer, pc) : find(inner, sought);
                if (name != null) {
                    return name;
                }
            }
        }
        return null;
    }

    /** The field or the variable that takes the closure which is made at a place. */
    private static @Nullable LuaString assigned(Prototype function, int pc) {
        int register = Lua.GETARG_A(function.code[pc]);
        int next = function.code[pc + 1];
        int key = Lua.GETARG_B(next);
        boolean stores = Lua.GET_OPCODE(next) == Lua.OP_SETTABLE || Lua.GET_OPCODE(next) == Lua.OP_SETTABUP;
        if (stores && Lua.GETARG_C(next) == register && Lua.ISK(key)) {
            return function.k[Lua.INDEXK(key)] instanceof LuaString name ? name : null;
        }
        return function.getlocalname(register + 1, pc + 1);
    }
}
