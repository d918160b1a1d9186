package dev.tilewright.lua.library.pattern;

import org.jspecify.annotations.Nullable;

/** A compiled pattern. It is immutable; a {@link Matcher} holds the state of a search. */
public final class Pattern {
    final PatternItem[] steps;
    final boolean anchored;
    final int captureCount;

    /** One bit for each capture whose parenthesis is never closed. */
    final int unfinished;

    /** The error that a match raises on reaching a {@link PatternItem.ItemKind#FAULT}. */
    final String fault;

    /** The bytes with which a match can begin, so that a search skips the others; null if that is not known. */
    final @Nullable ByteSet opening;

    Pattern(PatternItem[] steps, boolean anchored, int captureCount, int unfinished, String fault) {
        this.steps = steps;
        this.anchored = anchored;
        this.captureCount = captureCount;
        this.unfinished = unfinished;
        this.fault = fault;
        PatternItem first = PatternCompiler.nextTest(steps, 0);
        this.opening = !anchored && first.kind() == PatternItem.ItemKind.ONE ? first.set() : null;
    }

    /** Whether the pattern began with {@code ^}, and so matches only where a search starts. */
    public boolean isAnchored() {
        return anchored;
    }
}
