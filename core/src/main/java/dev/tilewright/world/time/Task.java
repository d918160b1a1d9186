package dev.tilewright.world.time;

import org.jspecify.annotations.Nullable;

/** Work that waits now and then. In Lua it is a function that calls {@code wait}; in Java, usually {@link Steps}. */
@FunctionalInterface
public interface Task {
    /** Runs up to the next wait and says what it is for. The task has ended when it returns without waiting. */
    void resume(Wait wait);

    /** How a task says when to resume it. */
    interface Wait {
        /** After so many seconds; 0 means the next tick. */
        void seconds(double seconds);

        /** Once the activity is done. */
        void until(Activity activity);

        /** The result of the activity that the task has just waited for. */
        @Nullable
        Object outcome();
    }
}
