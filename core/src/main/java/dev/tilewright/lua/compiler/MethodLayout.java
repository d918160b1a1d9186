package dev.tilewright.lua.compiler;

import dev.tilewright.lua.code.Liveness;
import dev.tilewright.lua.code.Program;
import dev.tilewright.lua.interpreter.BaselineCounter;
import dev.tilewright.lua.interpreter.EntryPoint;
import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;

/**
 * The range of instructions that one method covers, and the types at each place that is jumped to. The function is
 * translated again and again, with its output thrown away, until these types stop widening.
 */
final class MethodLayout {
    /** More instructions than this would not fit one method, so there is no need to try. */
    private static final int LONGEST = 2_000;

    final EntryPoint start;
    final int from;
    final int to;
    /** Whether hot code is left out, for want of room. */
    final boolean partial;

    /** Whether it is to be code that the JVM does not optimise; see {@link BaselineCounter}. */
    final boolean isBaseline;
    /** The registers that the code reads or writes. Code that is given a frame leaves the others in it. */
    final BitSet usedRegisters = new BitSet();
    /** Cleared when the types widen at a place that the translation has already passed. */
    boolean settled;
    /** Whether the code is a whole call in which no other code runs. */
    boolean isLeaf;

    private final Liveness liveness;
    private final RegisterType[][] types;

    private MethodLayout(EntryPoint start, int from, int to, boolean partial) {
        this.partial = partial;
        isLeaf = start.pc == EntryPoint.CALL;
        this.start = start;
        this.from = from;
        this.to = to;
        liveness = start.versions.profile.program.liveness();
        types = new RegisterType[to - from][];
        int translated = 0;
        for (int pc = from; pc < to; pc++) {
            translated += start.versions.profile.seenAt(pc) == null ? 0 : 1;
        }
        isBaseline = start.baseline.begin(translated);
    }

    /** Code that starts at the top of a loop covers that loop, and any other the whole function. */
    static MethodLayout of(EntryPoint start) {
        Program program = start.versions.profile.program;
        int from = start.isLoop() ? start.pc - 1 : 0;
        int to = start.isLoop() ? program.loopEnd(from) : program.instructions.length;
        int first = Math.max(0, start.pc);
        return to - from <= LONGEST
                ? new MethodLayout(start, from, to, false)
                : new MethodLayout(start, first, Math.min(to, first + LONGEST), true);
    }

    /** One with fewer instructions, if there can be one. */
    @Nullable
    MethodLayout shortened() {
        int first = Math.max(0, start.pc);
        int end = from < first ? to : first + (to - first) * 2 / 3;
        return end > first ? new MethodLayout(start, first, end, true) : null;
    }

    boolean covers(int pc) {
        return pc >= from && pc < to;
    }

    /** Null if nothing jumps there. */
    RegisterType @Nullable [] typesAt(int pc) {
        return types[pc - from];
    }

    /** Adds a way of arriving at a place, and returns whether that has widened its types. */
    boolean arrive(int pc, RegisterType[] arriving) {
        RegisterType[] known = types[pc - from];
        boolean widened = known == null;
        if (known == null) {
            known = new RegisterType[arriving.length];
            Arrays.fill(known, RegisterType.NOTHING);
            types[pc - from] = known;
        }
        boolean first = widened;
        BitSet live = liveness.before(pc);
        for (int register = live.nextSetBit(0); register >= 0; register = live.nextSetBit(register + 1)) {
            RegisterType joined = first ? arriving[register] : known[register].join(arriving[register]);
            widened |= joined != known[register];
            known[register] = joined;
        }
        return widened;
    }
}
