package dev.tilewright.lua.compiler;

import dev.tilewright.lua.code.Liveness;
import dev.tilewright.lua.code.Program;
import dev.tilewright.lua.interpreter.Start;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The range of instructions that one method covers, and the types at each place that is jumped to. The function is
 * translated again and again, with its output thrown away, until these types stop widening.
 */
final class Layout {
    /** More instructions than this would not fit one method, so there is no need to try. */
    private static final int LONGEST = 2_000;

    final Start start;
    final int from;
    final int to;
    /** Whether hot code is left out, for want of room. */
    final boolean partial;

    /** Cleared when the types widen at a place that the translation has already passed. */
    boolean settled;

    private final Liveness liveness;
    private final Type[][] types;

    private Layout(Start start, int from, int to, boolean partial) {
        this.partial = partial;
        this.start = start;
        this.from = from;
        this.to = to;
        liveness = start.versions.profile.program.liveness();
        types = new Type[to - from][];
    }

    /** Code that starts at the top of a loop covers that loop, and any other the whole function. */
    static Layout of(Start start) {
        Program program = start.versions.profile.program;
        int from = start.isLoop() ? start.pc - 1 : 0;
        int to = start.isLoop() ? program.loopEnd(from) : program.instructions.length;
        int first = Math.max(0, start.pc);
        return to - from <= LONGEST
                ? new Layout(start, from, to, false)
                : new Layout(start, first, Math.min(to, first + LONGEST), true);
    }

    /** One with fewer instructions, if there can be one. */
    @Nullable
    Layout shortened() {
        int first = Math.max(0, start.pc);
        int end = from < first ? to : first + (to - first) * 2 / 3;
        return end > first ? new Layout(start, first, end, true) : null;
    }

    boolean covers(int pc) {
        return pc >= from && pc < to;
    }

    /** Null if nothing jumps there. */
    Type @Nullable [] typesAt(int pc) {
        return types[pc - from];
    }

    /** Adds a way of arriving at a place, and returns whether that has widened its types. */
    boolean arrive(int pc, Type[] arriving) {
        Type[] known = types[pc - from];
        boolean widened = known == null;
        if (known == null) {
            known = new Type[arriving.length];
            Arrays.fill(known, Type.NOTHING);
            types[pc - from] = known;
        }
        boolean first = widened;
        BitSet live = liveness.before(pc);
        for (int register = live.nextSetBit(0); register >= 0; register = live.nextSetBit(register + 1)) {
            Type joined = first ? arriving[register] : known[register].join(arriving[register]);
            widened |= joined != known[register];
            known[register] = joined;
        }
        return widened;
    }
}
