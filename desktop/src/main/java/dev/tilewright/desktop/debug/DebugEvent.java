package dev.tilewright.desktop.debug;

import dev.tilewright.lua.interpreter.CallFrame;
import java.util.List;
import org.eclipse.lsp4j.debug.StoppedEventArgumentsReason;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Prototype;

/**
 * A moment at which the debugger may stop.
 *
 * @param frame the running function, or null while the engine runs
 * @param pc where that is said to be, which after a write is the instruction that wrote
 * @param clock the work that scripts have done in this tick, which tells one round of a loop from another on any tier
 * @param triggers the breakpoints that are there
 * @param text the error, or what was written
 */
record DebugEvent(
        EventKind kind,
        @Nullable CallFrame frame,
        int pc,
        long tick,
        long clock,
        List<BreakpointRule> triggers,
        String text) {
    /** What has happened, with the protocol's word for stopping there. */
    enum EventKind {
        LINE(StoppedEventArgumentsReason.BREAKPOINT),
        WRITE(StoppedEventArgumentsReason.DATA_BREAKPOINT),
        ERROR(StoppedEventArgumentsReason.EXCEPTION),
        TICK_END(StoppedEventArgumentsReason.PAUSE);

        final String reason;

        EventKind(String reason) {
            this.reason = reason;
        }
    }

    @Nullable
    LuaFrame place() {
        return frame == null ? null : new LuaFrame(frame.closure.code, pc, frame);
    }

    /** Whether another happens at the same place in the code, though that may have been loaded again. */
    boolean isAtPlaceOf(DebugEvent other) {
        if (kind != other.kind || pc != other.pc || frame == null || other.frame == null) {
            return kind == other.kind && frame == other.frame && pc == other.pc;
        }
        Prototype own = frame.closure.prototype();
        Prototype others = other.frame.closure.prototype();
        return own.linedefined == others.linedefined && own.source.raweq(others.source);
    }
}
