package dev.tilewright.desktop.debug;

import org.jspecify.annotations.Nullable;

/** What the game is running towards. */
interface StopCondition {
    /** The next breakpoint or error. */
    StopCondition CONTINUE = event -> null;

    /** Nothing: the ticks that are running are about to be undone, or the client has gone. */
    StopCondition NONE = new StopCondition() {
        @Override
        public @Nullable String reasonToStop(DebugEvent event) {
            return null;
        }

        @Override
        public boolean isLive() {
            return false;
        }
    };

    /** The protocol's reason, or null to go on. */
    @Nullable
    String reasonToStop(DebugEvent event);

    /** Whether it has to see each line, for which all code is interpreted. */
    default boolean seesAllLines() {
        return false;
    }

    /** Whether the user is watching, so that breakpoints count, log and stop, and what scripts print shows. */
    default boolean isLive() {
        return true;
    }
}
