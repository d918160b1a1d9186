package dev.tilewright.lua.code;

import static org.luaj.vm2.Lua.GETARG_A;
import static org.luaj.vm2.Lua.GETARG_B;
import static org.luaj.vm2.Lua.GETARG_Bx;
import static org.luaj.vm2.Lua.GETARG_C;
import static org.luaj.vm2.Lua.GETARG_sBx;
import static org.luaj.vm2.Lua.GET_OPCODE;

import dev.tilewright.lua.Strings;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Lua;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;

/** A place in the bytecode, which can tell its line and what the source calls the values used there. */
public record CodePosition(Prototype function, int pc) {
    /** A variable as an error names it, such as the field {@code speed}. */
    public record VariableName(String kind, String name) {}

    public String file() {
        return Strings.text(function.source);
    }

    public int line() {
        return function.lineinfo[pc];
    }

    /** The name under which the code here calls a function or a metamethod. */
    public @Nullable VariableName callee() {
        String event =
                switch (GET_OPCODE(function.code[pc])) {
                    case Lua.OP_TFORCALL -> "for iterator";
                    case Lua.OP_SELF, Lua.OP_GETTABUP, Lua.OP_GETTABLE -> "__index";
                    case Lua.OP_SETTABUP, Lua.OP_SETTABLE -> "__newindex";
                    case Lua.OP_EQ -> "__eq";
                    case Lua.OP_ADD -> "__add";
                    case Lua.OP_SUB -> "__sub";
                    case Lua.OP_MUL -> "__mul";
                    case Lua.OP_DIV -> "__div";
                    case Lua.OP_MOD -> "__mod";
                    case Lua.OP_POW -> "__pow";
                    case Lua.OP_UNM -> "__unm";
                    case Lua.OP_LEN -> "__len";
                    case Lua.OP_LT -> "__lt";
                    case Lua.OP_LE -> "__le";
                    case Lua.OP_CONCAT -> "__concat";
                    default -> null;
                };
        return event == null ? operand(0) : new VariableName("metamethod", event);
    }

    /** The variable that an operand came from, counted from 0. */
    public @Nullable VariableName operand(int index) {
        int word = function.code[pc];
        return switch (GET_OPCODE(word)) {
            case Lua.OP_GETTABUP -> upvalue(GETARG_B(word));
            case Lua.OP_SETTABUP -> upvalue(GETARG_A(word));
            case Lua.OP_SETTABLE, Lua.OP_CALL, Lua.OP_TAILCALL -> variableIn(GETARG_A(word));
            case Lua.OP_GETTABLE, Lua.OP_SELF, Lua.OP_UNM, Lua.OP_LEN -> variableIn(GETARG_B(word));
            case Lua.OP_CONCAT -> variableIn(GETARG_B(word) + index);
            case Lua.OP_ADD, Lua.OP_SUB, Lua.OP_MUL, Lua.OP_DIV, Lua.OP_MOD, Lua.OP_POW ->
                variableIn(index == 0 ? GETARG_B(word) : GETARG_C(word));
            default -> null;
        };
    }

    private @Nullable VariableName variableIn(int register) {
        if (Lua.ISK(register)) {
            return null;
        }
        LuaString local = function.getlocalname(register + 1, pc);
        if (local != null) {
            return new VariableName("local", Strings.text(local));
        }
        int setter = lastSetter(register);
        return setter < 0 ? null : new CodePosition(function, setter).variableLoaded();
    }

    private @Nullable VariableName variableLoaded() {
        int word = function.code[pc];
        int b = GETARG_B(word);
        return switch (GET_OPCODE(word)) {
            case Lua.OP_MOVE -> b < GETARG_A(word) ? variableIn(b) : null;
            case Lua.OP_GETUPVAL -> upvalue(b);
            case Lua.OP_GETTABUP -> field(function.upvalues[b].name, GETARG_C(word));
            case Lua.OP_GETTABLE -> field(function.getlocalname(b + 1, pc), GETARG_C(word));
            case Lua.OP_SELF -> new VariableName("method", key(GETARG_C(word)));
            case Lua.OP_LOADK -> constant(GETARG_Bx(word));
            case Lua.OP_LOADKX -> constant(Lua.GETARG_Ax(function.code[pc + 1]));
            default -> null;
        };
    }

    private VariableName upvalue(int index) {
        return new VariableName("upvalue", Strings.text(function.upvalues[index].name));
    }

    private VariableName field(@Nullable LuaString tableName, int key) {
        return new VariableName(LuaValue.ENV.equals(tableName) ? "global" : "field", key(key));
    }

    private @Nullable VariableName constant(int index) {
        return function.k[index] instanceof LuaString text ? new VariableName("constant", Strings.text(text)) : null;
    }

    private String key(int operand) {
        VariableName key = Lua.ISK(operand) ? constant(Lua.INDEXK(operand)) : variableIn(operand);
        return key != null && key.kind.equals("constant") ? key.name : "?";
    }

    /** The last instruction to write the register, or -1 if a jump may have skipped it. */
    private int lastSetter(int register) {
        int setter = -1;
        int certainFrom = 0;
        for (int at = 0; at < pc; at++) {
            int word = function.code[at];
            if (GET_OPCODE(word) == Lua.OP_JMP) {
                int target = at + 1 + GETARG_sBx(word);
                certainFrom = target <= pc ? Math.max(certainFrom, target) : certainFrom;
            } else if (writes(word, register)) {
                setter = at < certainFrom ? -1 : at;
            }
        }
        return setter;
    }

    private static boolean writes(int word, int register) {
        int a = GETARG_A(word);
        return switch (GET_OPCODE(word)) {
            case Lua.OP_LOADNIL -> register >= a && register <= a + GETARG_B(word);
            case Lua.OP_TFORCALL -> register >= a + 2;
            case Lua.OP_CALL, Lua.OP_TAILCALL -> register >= a;
            case Lua.OP_TEST -> register == a;
            default -> register == a && Lua.testAMode(GET_OPCODE(word));
        };
    }
}
