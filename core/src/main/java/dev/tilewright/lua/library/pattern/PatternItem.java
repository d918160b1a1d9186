package dev.tilewright.lua.library.pattern;

/**
 * One item of a compiled pattern.
 *
 * @param first a capture's index, or the byte that opens a balanced run
 * @param second the byte that closes a balanced run
 */
record PatternItem(ItemKind kind, ByteSet set, int first, int second) {
    enum ItemKind {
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

    static PatternItem of(ItemKind kind) {
        return of(kind, ByteSet.NONE);
    }

    static PatternItem of(ItemKind kind, ByteSet set) {
        return new PatternItem(kind, set, 0, 0);
    }

    static PatternItem capture(ItemKind kind, int index) {
        return new PatternItem(kind, ByteSet.NONE, index, 0);
    }
}
