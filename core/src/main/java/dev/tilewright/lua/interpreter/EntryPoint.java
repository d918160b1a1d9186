package dev.tilewright.lua.interpreter;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.vm.Assumption;
import dev.tilewright.lua.vm.Signal;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A place at which compiled code may take over. It decides when that code is made, and when it is made afresh. */
public final class EntryPoint {
    /** In place of an instruction: a call of the function. */
    public static final int CALL = -1;

    /** Few, so that the JVM spends its effort on the compiled code and not on the interpreter. */
    private static final int FIRST_MISSES = 25;

    private static final int MOST_MISSES = 25_000;

    /** A loop with no more rounds than this is better compiled as a part of what is around it. */
    private static final int SHORT_LOOP = 12;

    private static final int MOST_DISCARDS_WITH_CONSTANTS = 12;

    public final EntryPoints versions;
    public final int pc;
    public final BaselineCounter baseline;

    @Nullable
    OsrEntry entry;

    private final Lua.Tier tier;
    private final HotCounter hotCounter = new HotCounter();
    /** Kept here, since code that has constants need not refer to it. */
    private @Nullable Assumption assumption;

    private int misses;
    private int discards;
    private boolean hasGivenWay;

    EntryPoint(EntryPoints versions, int pc) {
        this.versions = versions;
        this.pc = pc;
        tier = versions.profile.machine.tier;
        baseline = new BaselineCounter(tier == Lua.Tier.EAGER);
    }

    /** Counts an arrival in the interpreter. */
    boolean becomesHot() {
        if (tier == Lua.Tier.EAGER) {
            boolean again = hotCounter.countArrival();
            hotCounter.force();
            return again;
        }
        return tier == Lua.Tier.ADAPTIVE && hotCounter.countArrival() && !givesWay();
    }

    /** Whether the interpreter is slowing the script down, and not merely allocating a frame now and then. */
    public boolean isUrgent() {
        return hotCounter.isUrgent();
    }

    /** Makes what is around a short loop hot in its place. That is tried only once, as it may never come round again. */
    private boolean givesWay() {
        EntryPoint around = isLoop() && !hasGivenWay ? versions.around(pc) : null;
        if (around == null || around.hotCounter.arrivals() < hotCounter.arrivals() / SHORT_LOOP) {
            return false;
        }
        hasGivenWay = true;
        around.hotCounter.force();
        return true;
    }

    /** Whether it is at the top of a loop, just after the count of work. */
    public boolean isLoop() {
        return pc > 0 && versions.profile.program.instructions[pc - 1].op == Op.LOOP;
    }

    /**
     * Takes over from compiled code, which has brought the frame up to date and returns what this returns.
     *
     * @param reason the outcome of the frame's instruction; or, if that has not begun, {@link Signal#MISSED},
     *     {@link Signal#CONTINUE} or {@link Signal#ELSEWHERE}
     */
    public static @Nullable LuaValue leave(@Nullable LuaValue reason, CallFrame frame, EntryPoint start) {
        return reason == Signal.UNWIND ? frame.unwind() : start.handBack(reason, frame);
    }

    /** As {@link #leave}, from code that began with {@link CallStack#enterLeaf}. */
    public static @Nullable LuaValue leaveLeaf(@Nullable LuaValue reason, CallFrame frame, EntryPoint start) {
        frame.profile.machine.calls.room -= frame.pc > 0 ? 1 : 0;
        return leave(reason, frame, start);
    }

    private @Nullable LuaValue handBack(@Nullable LuaValue reason, CallFrame frame) {
        if (reason == Signal.ELSEWHERE) {
            return pc == CALL ? Interpreter.resume(frame) : reason;
        }
        if (baseline.hasJustEarned()) {
            discard();
        }
        if (reason != Signal.CONTINUE) {
            countMiss();
            if (reason != Signal.MISSED) {
                Interpreter.complete(frame, reason);
            }
        }
        return pc == CALL ? Interpreter.run(frame) : Signal.CONTINUE;
    }

    private void countMiss() {
        int allowed = tier == Lua.Tier.EAGER
                ? 1 << Math.min(discards / 4, 30)
                : Math.min(FIRST_MISSES << Math.min(discards, 20), MOST_MISSES);
        if (++misses >= allowed) {
            discard();
        }
    }

    /** For code that is about to be compiled from here, which lasts as long as this holds. */
    public Assumption newAssumption() {
        int version = discards;
        assumption = new Assumption(() -> {
            if (discards == version) {
                discard();
            }
        });
        return assumption;
    }

    /** Whether its code has been made so often that it had better take nothing for a constant. */
    public boolean isUnsettled() {
        return discards > MOST_DISCARDS_WITH_CONSTANTS;
    }

    private void discard() {
        misses = 0;
        discards++;
        hotCounter.force();
        entry = null;
        assumption = null;
        if (pc == CALL) {
            versions.install(Interpreter.BODY);
        }
    }
}
