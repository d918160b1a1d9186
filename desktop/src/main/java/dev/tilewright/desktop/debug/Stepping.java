package dev.tilewright.desktop.debug;

import dev.tilewright.desktop.debug.DebugEvent.EventKind;
import dev.tilewright.lua.Coroutine;
import java.util.function.Predicate;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.jspecify.annotations.Nullable;

/** The goals of stepping forward. In a task or another coroutine, a step follows it across its waits. */
final class Stepping implements StopCondition {
    private final String reason;
    private final Predicate<DebugEvent> arrived;

    private Stepping(String reason, Predicate<DebugEvent> arrived) {
        this.reason = reason;
        this.arrived = arrived;
    }

    /** The next line, or the end of the tick if no script runs. */
    static StopCondition pause() {
        return new Stepping(
                StoppedEventArgumentsReason.PAUSE,
                event -> event.kind() == EventKind.LINE || event.kind() == EventKind.TICK_END);
    }

    static StopCondition entry() {
        return new Stepping(StoppedEventArgumentsReason.ENTRY, event -> event.kind() == EventKind.LINE);
    }

    static StopCondition in(StopState from) {
        return toLine(from, event -> true);
    }

    static StopCondition over(StopState from) {
        return toLine(from, event -> isWithin(from, from.depth));
    }

    /** From a callback, which has only the engine for a caller, it leads to the next one. */
    static StopCondition out(StopState from) {
        return toLine(
                from,
                event -> isWithin(from, from.depth - 1)
                        || (from.coroutine == null && event.frame() != from.event.frame() && isWithin(from, 1)));
    }

    /** Drawing comes between ticks, and only in a window, so a step does not stray into it. */
    private static StopCondition toLine(StopState from, Predicate<DebugEvent> arrived) {
        return new Stepping(
                StoppedEventArgumentsReason.STEP,
                event -> event.kind() == EventKind.LINE
                        && (from.drawing || from.machine.frozen == null)
                        && (from.depth == 0 || arrived.test(event)));
    }

    private static boolean isWithin(StopState from, int depth) {
        Coroutine coroutine = from.coroutine;
        if (coroutine == null) {
            return LuaFrame.isWithin(from.machine, false, depth);
        }
        return coroutine.isDead()
                || (from.machine.calls.coroutine == coroutine && LuaFrame.isWithin(from.machine, true, depth));
    }

    @Override
    public @Nullable String reasonToStop(DebugEvent event) {
        return arrived.test(event) ? reason : null;
    }

    @Override
    public boolean seesAllLines() {
        return true;
    }
}
