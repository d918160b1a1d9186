package dev.tilewright.lua.vm;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.code.CodePosition;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** The machine's own errors, in the words of Lua 5.2. */
public final class Errors {
    /** For a value that is not one of the instruction's operands, and so has no name. */
    public static final int NO_OPERAND = -1;

    private Errors() {}

    public static String typeName(@Nullable LuaValue ref) {
        return ref == null ? "number" : ref.typename();
    }

    /** An operation on a value of the wrong type, which is the instruction's operand of this index. */
    public static LuaException operand(String operation, @Nullable LuaValue ref, int index) {
        String value = "a " + typeName(ref) + " value";
        return LuaException.worded(place -> {
            CodePosition.VariableName variable = place == null || index == NO_OPERAND ? null : place.operand(index);
            return "attempt to " + operation + " "
                    + (variable == null ? value : variable.kind() + " '" + variable.name() + "' (" + value + ")");
        });
    }

    public static LuaException comparison(@Nullable LuaValue a, @Nullable LuaValue b) {
        String left = typeName(a);
        String right = typeName(b);
        return new LuaException(
                "attempt to compare " + (left.equals(right) ? "two " + left + " values" : left + " with " + right));
    }

    /** A bad argument, counted as the caller wrote them. */
    public static LuaException argument(Builtin function, int index, String reason) {
        return LuaException.worded(place -> {
            CodePosition.VariableName callee = place == null ? null : place.callee();
            String name = callee == null ? function.name() : callee.name();
            int written = callee != null && callee.kind().equals("method") ? index - 1 : index;
            return written == 0
                    ? "calling '" + name + "' on bad self (" + reason + ")"
                    : "bad argument #" + written + " to '" + name + "' (" + reason + ")";
        });
    }
}
