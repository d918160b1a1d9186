package dev.tilewright.lua.compiler;

import dev.tilewright.lua.code.Liveness;
import dev.tilewright.lua.interpreter.Start;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The range of instructions that one method covers, and the types at each place that is jumped to. The function is
 * translated again and again, with its output thrown away, until these types stop widening.
 */
final class Layout {
    final Start start;
    final int from;
    final int to;

    /** Cleared when the types widen at a place that the translation has already passed. */
    boolean settled;

    private final Liveness liveness;
    private final Type[][] types;

    Layout(Start start, int from, int to) {
        this.start = start;
        this.from = from;
        this.to = to;
        liveness = start.versions.profile.program.liveness();
        types = new Type[to - from][];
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
