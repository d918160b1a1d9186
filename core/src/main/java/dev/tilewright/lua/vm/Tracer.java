package dev.tilewright.lua.vm;

import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.interpreter.CallFrame;
import org.jspecify.annotations.Nullable;

/** What a debugger hears of running code. It must leave the machine as it finds it. */
public interface Tracer {
    /** A function is about to run for the first time, and may be marked as {@link Code#traced}. */
    void meet(Code code);

    /** Java is about to call Lua, while none is running. */
    void call();

    /**
     * Comes before each instruction of a function that is traced.
     *
     * @param previous the instruction that the frame has done last, or -1
     * @return null, or what to do first, with the frames of compiled callers on the heap too
     */
    @Nullable
    Safepoint step(CallFrame frame, int previous);

    /** An error leaves a frame, which still has its registers. The innermost comes first. */
    void unwind(CallFrame frame, LuaException error);

    /** No script will catch the error. No code has run since it was raised. */
    void fail(LuaException error);
}
