package dev.tilewright.lua;

import org.luaj.vm2.Varargs;

/** The Java code behind a function that Lua calls. */
@FunctionalInterface
public interface JavaFunction {
    /** Returns a value, several, {@code LuaValue.NONE}, or what {@link Args#result} or {@link Args#suspend} gave. */
    Varargs call(Args args);
}
