package dev.tilewright.lua.state;

import dev.tilewright.lua.Strings;
import dev.tilewright.lua.code.CodePosition;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.Prototype;

/** What the source calls a function where it is made: the variable or field that takes it, or the call that does. */
final class FunctionLabels {
    private static final String ANONYMOUS = "function";

    private FunctionLabels() {}

    /** Of the closure that the instruction at this place makes. */
    static String of(Prototype function, int at) {
        int register = Lua.GETARG_A(function.code[at]);
        LuaString local = function.getlocalname(register + 1, at + 1);
        if (local != null) {
            return Strings.text(local);
        }
        for (int later = at + 1; later < function.code.length; later++) {
            int word = function.code[later];
            int a = Lua.GETARG_A(word);
            switch (Lua.GET_OPCODE(word)) {
                case Lua.OP_SETTABLE, Lua.OP_SETTABUP -> {
                    if (Lua.GETARG_C(word) == register) {
                        return field(function, later);
                    }
                }
                case Lua.OP_SETUPVAL -> {
                    if (a == register) {
                        return Strings.text(function.upvalues[Lua.GETARG_B(word)].name);
                    }
                }
                case Lua.OP_CALL, Lua.OP_TAILCALL -> {
                    if (a <= register) {
                        CodePosition.VariableName callee = new CodePosition(function, later).callee();
                        return (callee == null ? "" : callee.name()) + "()";
                    }
                }
                case Lua.OP_RETURN, Lua.OP_SETLIST -> {
                    if (a <= register) {
                        return ANONYMOUS;
                    }
                }
                default -> {}
            }
            local = function.getlocalname(register + 1, later + 1);
            if (local != null) {
                return Strings.text(local);
            }
        }
        return ANONYMOUS;
    }

    private static String field(Prototype function, int at) {
        int word = function.code[at];
        int key = Lua.GETARG_B(word);
        String name =
                Lua.ISK(key) && function.k[Lua.INDEXK(key)] instanceof LuaString text ? Strings.text(text) : ANONYMOUS;
        CodePosition.VariableName table = new CodePosition(function, at).operand(0);
        return table == null || table.name().equals("_ENV") ? name : table.name() + "." + name;
    }
}
