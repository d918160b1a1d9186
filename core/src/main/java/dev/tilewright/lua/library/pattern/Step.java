package dev.tilewright.lua.library.pattern;

/**
 * One item of a compiled pattern.
 *
 * @param first a capture's index, or the byte that opens a balanced run
 * @param second the byte that closes a balanced run
 */
record Step(Kind kind, ByteSet set, int first, int second) {
    enum Kind {
        ONE,
        OPTIONAL,
        /** As many bytes as will do. {@code x+} is compiled as {@code xx*}. */
        LONGEST,
        /** A {@link #LONGEST} that need never give a byte back, since the next step could not match it. */
        ALL,
        SHORTEST,
        OPEN,
        CLOSE,
        POSITION,
        REPEAT_CAPTURE,
        BALANCED,
        FRONTIER,
        END_OF_TEXT,
        /** The pattern is malformed from here on, which Lua reports only when a match gets this far. */
        FAULT,
        DONE
    }

    static Step of(Kind kind) {
        return of(kind, ByteSet.NONE);
    }

    static Step of(Kind kind, ByteSet set) {
        return new Step(kind, set, 0, 0);
    }

    static Step capture(Kind kind, int index) {
        return new Step(kind, ByteSet.NONE, index, 0);
    }
}
