package dev.tilewright.lua.vm;

import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A frame on the heap: what is left to do once a call has its outcome. */
public abstract class Continuation implements Cloneable {
    @Nullable
    Continuation caller;
    /** The size of this frame and all below it, in registers. */
    int height;

    /** Whether a frame below it catches errors. */
    boolean caught;

    /** Goes on with the outcome, which is {@link Signal#UNWIND} only for an error, and returns its own. */
    public abstract @Nullable LuaValue resume(@Nullable LuaValue outcome);

    /**
     * What saves call it, for ever; {@code SavedFrames} makes it again from this and its {@link #values}. It is null for
     * one that only a {@link Safepoint} puts on the heap, and that no suspended coroutine therefore has.
     */
    public abstract @Nullable String kind();

    /** All that it needs to go on. */
    public List<LuaValue> values() {
        return List.of();
    }

    /** One that stays as this is now. A frame that resuming changes has to copy what it holds, too. */
    public Continuation copy() {
        try {
            return (Continuation) clone();
        } catch (CloneNotSupportedException e) {
            throw new AssertionError(e);
        }
    }

    public void forEachReference(Consumer<LuaValue> visitor) {}

    public void addTo(Traceback traceback) {}

    /** False for a function that waits to be entered, which is when the depth of the stack is tested. */
    protected boolean hasBegun() {
        return true;
    }

    /** Its size, where a register counts as one. */
    protected int size() {
        return 8;
    }
}
