package dev.tilewright.lua.vm;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Prototype;

/** A function written in Lua. */
public final class Closure extends Function {
    static final int BYTES = 64;

    public final Code code;
    public final UpvalueCell[] upvalues;

    private Closure(Code code, UpvalueCell[] upvalues) {
        this.code = code;
        this.upvalues = upvalues;
    }

    public static Closure create(Machine machine, Code code, UpvalueCell[] upvalues) {
        machine.meter.allocate(BYTES);
        return new Closure(code, upvalues);
    }

    /** What was parsed, which tells the file and the lines. */
    public Prototype prototype() {
        return code.prototype;
    }

    @Override
    public @Nullable LuaValue call(
            int count,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn,
            @Nullable LuaValue c,
            double cn,
            @Nullable LuaValue d,
            double dn) {
        FunctionBody body = code.machine.frozen == null ? code.entry() : code.frozenEntry();
        return body.call(this, count, a, an, b, bn, c, cn, d, dn);
    }

    @Override
    Machine machine() {
        return code.machine;
    }
}
