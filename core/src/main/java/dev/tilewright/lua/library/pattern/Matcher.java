package dev.tilewright.lua.library.pattern;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import java.util.Arrays;
import org.luaj.vm2.LuaString;

/** Searches one text for one pattern by backtracking, and charges each step. Offsets given and taken count from 0. */
public final class Matcher {
    /** The length of a capture that is a position, {@code ()}. */
    public static final int POSITION = -1;

    private static final int FAILED = -1;
    private static final int MAX_DEPTH = 200;
    private static final int STEPS_PER_CHARGE = 4096;

    private final Lua lua;
    private final Pattern pattern;
    private final byte[] bytes;
    private final int first;
    private final int limit;

    /** The start and the length of each capture. Those of a failed attempt are overwritten by the next. */
    private final int[] captures;

    private int start;
    private int end;
    private long uncharged;

    public Matcher(Lua lua, Pattern pattern, LuaString text) {
        this.lua = lua;
        this.pattern = pattern;
        this.bytes = text.m_bytes;
        this.first = text.m_offset;
        this.limit = first + text.m_length;
        this.captures = new int[2 * pattern.captureCount];
    }

    /** Finds the first match that starts at the offset or, unless the pattern is anchored, after it. */
    public boolean find(int from) {
        int last = pattern.anchored ? Math.min(first + from, limit) : limit;
        int found = FAILED;
        for (int at = first + from; at <= last && found == FAILED; at++) {
            at = skipToOpening(at);
            start = at;
            found = match(at, 0, 1);
        }
        end = found;
        charge();
        return found != FAILED;
    }

    public int start() {
        return start - first;
    }

    public int end() {
        return end - first;
    }

    public int captureCount() {
        return pattern.captureCount;
    }

    public int captureStart(int index) {
        return captures[2 * index] - first;
    }

    /** The capture's length in bytes, or {@link #POSITION}. */
    public int captureLength(int index) {
        if ((pattern.unfinished >>> index & 1) != 0) {
            throw new LuaException("unfinished capture");
        }
        return captures[2 * index + 1];
    }

    private int skipToOpening(int from) {
        ByteSet opening = pattern.opening;
        int at = from;
        while (opening != null && at < limit && !opening.contains(bytes[at])) {
            at++;
        }
        uncharged += at - from;
        return at;
    }

    /** Where the steps from the index on end when they start at the place, or {@link #FAILED}. */
    private int match(int from, int firstStep, int depth) {
        if (depth > MAX_DEPTH) {
            throw new LuaException("pattern too complex");
        }
        PatternItem[] steps = pattern.steps;
        int at = from;
        for (int next = firstStep + 1; at != FAILED; next++) {
            if (++uncharged > STEPS_PER_CHARGE) {
                charge();
            }
            PatternItem step = steps[next - 1];
            switch (step.kind()) {
                case ONE -> at = holds(step, at) ? at + 1 : FAILED;
                case ALL -> at = skipAll(step, at);
                case OPTIONAL -> {
                    int found = holds(step, at) ? match(at + 1, next, depth + 1) : FAILED;
                    if (found != FAILED) {
                        return found;
                    }
                }
                case LONGEST -> {
                    for (int taken = skipAll(step, at); taken > at; taken--) {
                        int found = match(taken, next, depth + 1);
                        if (found != FAILED) {
                            return found;
                        }
                    }
                }
                case SHORTEST -> {
                    for (; holds(step, at); at++) {
                        int found = match(at, next, depth + 1);
                        if (found != FAILED) {
                            return found;
                        }
                    }
                }
                case OPEN -> captures[2 * step.first()] = at;
                case CLOSE -> captures[2 * step.first() + 1] = at - captures[2 * step.first()];
                case POSITION -> {
                    captures[2 * step.first()] = at;
                    captures[2 * step.first() + 1] = POSITION;
                }
                case REPEAT_CAPTURE -> at = skipCapture(step.first(), at);
                case BALANCED -> at = skipBalanced(step, at);
                case FRONTIER -> at = isFrontier(step.set(), at) ? at : FAILED;
                case END_OF_TEXT -> at = at == limit ? at : FAILED;
                case FAULT -> throw new LuaException(pattern.fault);
                case DONE -> {
                    return at;
                }
            }
        }
        return FAILED;
    }

    private boolean holds(PatternItem step, int at) {
        return at < limit && step.set().contains(bytes[at]);
    }

    private int skipAll(PatternItem step, int from) {
        int at = from;
        while (holds(step, at)) {
            at++;
        }
        uncharged += at - from;
        return at;
    }

    private int skipCapture(int index, int at) {
        int from = captures[2 * index];
        int length = captures[2 * index + 1];
        if (length == POSITION || length > limit - at) {
            return FAILED;
        }
        uncharged += length / 16;
        return Arrays.equals(bytes, from, from + length, bytes, at, at + length) ? at + length : FAILED;
    }

    private int skipBalanced(PatternItem step, int from) {
        if (from == limit || bytes[from] != step.first()) {
            return FAILED;
        }
        int open = 1;
        int at = from + 1;
        for (; at < limit && open > 0; at++) {
            if (bytes[at] == step.second()) {
                open--;
            } else if (bytes[at] == step.first()) {
                open++;
            }
        }
        uncharged += at - from;
        return open == 0 ? at : FAILED;
    }

    private boolean isFrontier(ByteSet set, int at) {
        return !set.contains(at == first ? 0 : bytes[at - 1]) && set.contains(at == limit ? 0 : bytes[at]);
    }

    private void charge() {
        long steps = uncharged;
        uncharged = 0;
        lua.charge(steps);
    }
}
