package dev.tilewright.lua;

import java.lang.invoke.MethodHandle;
import org.jspecify.annotations.Nullable;

/** A function that compiled code can also call through a method handle, without boxing. */
public interface DirectFunction extends JavaFunction {
    /**
     * A handle that does and counts just what {@link #call} does for so many arguments of its parameters' types, or
     * null if there is none. The types are those of {@link Lua#function(String, MethodHandle)}.
     */
    @Nullable
    MethodHandle direct(int count);
}
