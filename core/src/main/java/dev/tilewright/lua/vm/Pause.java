package dev.tilewright.lua.vm;

import static org.luaj.vm2.LuaValue.NIL;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Something that needs the frames on the heap. They are moved there, it is done, and they go on. */
public interface Pause {
    /** Only makes room on the JVM's stack, which is how Lua's can be far deeper. */
    Pause SPILL = new Pause() {
        @Override
        public LuaValue perform(Strand strand) {
            return NIL;
        }
    };

    /** Returns the outcome for the call that paused. */
    @Nullable
    LuaValue perform(Strand strand);

    /** Whether the frames of whoever resumed the running coroutine are needed too. */
    default boolean needsResumers() {
        return false;
    }
}
