package dev.tilewright.lua.vm;

import static org.luaj.vm2.LuaValue.NIL;

import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Something that needs the frames on the heap. They are moved there, it is done, and they go on. */
public interface Safepoint {
    /** Only makes room on the JVM's stack, which is how Lua's can be far deeper. */
    Safepoint SPILL = new Safepoint() {
        @Override
        public LuaValue perform(HeapStack stack) {
            return NIL;
        }
    };

    /** Returns the outcome for the call that paused. */
    @Nullable
    LuaValue perform(HeapStack stack);

    /** Whether the frames of whoever resumed the running coroutine are needed too. */
    default boolean needsResumers() {
        return false;
    }
}
