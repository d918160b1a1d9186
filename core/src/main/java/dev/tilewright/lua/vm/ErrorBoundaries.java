package dev.tilewright.lua.vm;

import dev.tilewright.lua.LuaException;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Lets the host step in where the code of one environment calls a function of another, and end an error there. */
public interface ErrorBoundaries {
    /**
     * A call begins, or goes on after a yield.
     *
     * @param first its first argument, or nil if that is no table
     * @return null if it is a call like any other
     */
    @Nullable
    Crossing enter(Closure callee, LuaValue first);

    /** A call that the host watches. It ends with one call of {@link #leave} or {@link #fail}. */
    interface Crossing {
        /** Whether the function is to be run at all. If not, the caller gets no results. */
        boolean runs();

        /** It has returned, yielded, or raised an error that its caller will catch. */
        void leave();

        /** It has raised an error, which ends here. The caller gets no results. */
        void fail(LuaException error);
    }
}
