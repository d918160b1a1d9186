package dev.tilewright.desktop.debug;

import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.vm.CallTrace;
import dev.tilewright.lua.vm.Machine;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Where the game stands still, and its calls there. */
final class StopState {
    final DebugEvent event;
    final Machine machine;
    /** The innermost first. It is empty while the engine runs. */
    final List<LuaFrame> stack = new ArrayList<>();

    final @Nullable Coroutine coroutine;
    /** The number of calls in that coroutine, or else in all. */
    final int depth;

    final boolean drawing;

    /** The frames are those that an error has left, or else the one that the event is in. */
    StopState(DebugEvent event, Machine machine, List<LuaFrame> unwound) {
        this.event = event;
        this.machine = machine;
        CallTrace trace = Objects.requireNonNull(machine.trace);
        stack.addAll(unwound);
        LuaFrame.addRunning(stack, trace);
        LuaFrame place = event.place();
        if (place != null && !stack.isEmpty()) {
            stack.set(0, place);
        }
        coroutine = machine.calls.coroutine;
        depth = LuaFrame.depth(machine, coroutine != null);
        drawing = machine.frozen != null;
    }
}
