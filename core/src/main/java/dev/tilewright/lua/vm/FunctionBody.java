package dev.tilewright.lua.vm;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A way to run a Lua function from its start. Each compiled function is a subclass. */
public abstract class FunctionBody {
    protected FunctionBody() {}

    /** As {@link Function#call}. It never throws: an error is an outcome. */
    public abstract @Nullable LuaValue call(
            Closure closure,
            int count,
            @Nullable LuaValue a,
            double an,
            @Nullable LuaValue b,
            double bn,
            @Nullable LuaValue c,
            double cn,
            @Nullable LuaValue d,
            double dn);
}
