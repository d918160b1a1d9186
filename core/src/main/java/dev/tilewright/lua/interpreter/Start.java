package dev.tilewright.lua.interpreter;

import dev.tilewright.lua.Lua;
import dev.tilewright.lua.vm.Signal;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** A place at which compiled code may take over. It decides when that code is made, and when it is made afresh. */
public final class Start {
    /** In place of an instruction: a call of the function. */
    public static final int CALL = -1;

    private static final int HOT = 200;
    /** A miss costs microseconds, and the JVM takes milliseconds to warm new code up, so some are put up with. */
    private static final int MISSES_AT_FIRST = 64;

    private static final int MOST_DOUBLINGS = 8;

    public final Versions versions;
    public final int pc;

    @Nullable
    Entry entry;

    private final boolean eager;
    private int arrivals;
    private int misses;
    private int discards;

    Start(Versions versions, int pc) {
        this.versions = versions;
        this.pc = pc;
        eager = versions.profile.machine.tier == Lua.Tier.EAGER;
    }

    /** Counts an arrival in the interpreter. */
    boolean becomesHot() {
        if (++arrivals < (eager ? 2 : HOT)) {
            return false;
        }
        arrivals = 0;
        return versions.profile.machine.tier != Lua.Tier.INTERPRETER;
    }

    /**
     * Takes over from compiled code, which has brought the frame up to date and returns what this returns.
     *
     * @param reason the outcome of the frame's instruction; or, if that has not begun, {@link Signal#MISSED},
     *     {@link Signal#CONTINUE} or {@link Signal#ELSEWHERE}
     */
    public static @Nullable LuaValue leave(@Nullable LuaValue reason, Frame frame, Start start) {
        return reason == Signal.UNWIND ? frame.unwind() : start.handBack(reason, frame);
    }

    private @Nullable LuaValue handBack(@Nullable LuaValue reason, Frame frame) {
        if (reason == Signal.ELSEWHERE) {
            return pc == CALL ? Interpreter.resume(frame) : reason;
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
        int allowed = eager ? 1 << Math.min(discards / 4, 30) : MISSES_AT_FIRST << Math.min(discards, MOST_DOUBLINGS);
        if (++misses >= allowed) {
            misses = 0;
            discards++;
            arrivals = HOT;
            entry = null;
            if (pc == CALL) {
                versions.install(Interpreter.BODY);
            }
        }
    }
}
