package dev.tilewright.lua.interpreter;

import dev.tilewright.lua.vm.Signal;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Compiled code that goes on with a frame from one place: the top of a loop, or where a coroutine waits. */
public abstract class OsrEntry {
    protected OsrEntry() {}

    /** Returns the function's outcome, or else {@link Signal#CONTINUE} or {@link Signal#ELSEWHERE} with the frame updated. */
    public abstract @Nullable LuaValue run(CallFrame frame);
}
