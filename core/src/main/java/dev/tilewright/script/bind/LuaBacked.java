package dev.tilewright.script.bind;

import org.luaj.vm2.LuaValue;

/** A Java object that stands for a Lua value, and becomes that same value again when it returns to a script. */
public interface LuaBacked {
    LuaValue value();

    /** The entity that a function is handed first, or nil. */
    default LuaValue receiver() {
        return LuaValue.NIL;
    }
}
