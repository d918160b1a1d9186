package dev.tilewright.lua;

import org.luaj.vm2.LuaString;

/** Where {@code print} and {@code io.write} go. */
public interface Output {
    /** Takes a line without its end. */
    void print(LuaString line);

    /** Takes any text, for standard output or else for standard error. */
    void write(LuaString text, boolean isError);
}
