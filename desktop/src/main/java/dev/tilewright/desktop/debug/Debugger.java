package dev.tilewright.desktop.debug;

import dev.tilewright.desktop.debug.DebugEvent.EventKind;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.code.Instruction;
import dev.tilewright.lua.code.Op;
import dev.tilewright.lua.code.Program;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.vm.CallTrace;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Machine;
import dev.tilewright.lua.vm.Safepoint;
import dev.tilewright.lua.vm.Tracer;
import dev.tilewright.script.Scripts;
import dev.tilewright.world.internal.input.InputFrame;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.lsp4j.debug.OutputEventArgumentsCategory;
import org.eclipse.lsp4j.debug.StoppedEventArguments;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Turns what a game's Lua does into {@link DebugEvent}s, and stops at those that a breakpoint or the {@link StopCondition} asks for. */
final class Debugger implements Tracer, Play.Listener {
    final LineBreakpoints lines;

    boolean stopsOnErrors = true;

    private final Connection connection;
    private final Consumer<StoppedEventArguments> waiter;
    private final Map<Program, LineTable> tables = new WeakHashMap<>();
    private final List<LuaFrame> unwound = new ArrayList<>();
    private @Nullable Evaluator evaluator;

    private List<DataBreakpoint> watched = List.of();
    private StopCondition goal = StopCondition.CONTINUE;
    private @Nullable StopState stop;
    private @Nullable LuaException unwinding;
    private @Nullable LuaException failed;
    private @Nullable Code lastCode;
    private @Nullable LineTable lastTable;
    private int levelOfStop;
    private long tick;
    private long spentBeforeTick;
    private boolean ticking;
    private boolean edited;

    /** The waiter is told of each stop, and returns when the game is to go on. */
    Debugger(Connection connection, SourceFiles sources, Consumer<StoppedEventArguments> waiter) {
        this.connection = connection;
        this.waiter = waiter;
        lines = new LineBreakpoints(sources);
    }

    /** Follows a game from before its first script. */
    void attach(Scripts scripts) {
        Machine machine = scripts.lua().machine();
        if (machine.trace == null) {
            machine.trace = new CallTrace();
        }
        machine.trace.tracer = this;
        evaluator = new Evaluator(scripts, () -> edited = true);
        retrace();
    }

    Evaluator evaluator() {
        if (evaluator == null) {
            throw new RequestException("the game has not started");
        }
        return evaluator;
    }

    /** Null while the game runs. */
    @Nullable
    StopState stop() {
        return stop;
    }

    StopCondition goal() {
        return goal;
    }

    /** The tick that is running, or else the last one. */
    long tick() {
        return tick;
    }

    /** Whether the user has changed the game since this was last asked. */
    boolean takeEdit() {
        boolean was = edited;
        edited = false;
        return was;
    }

    /** Ends any stop. */
    void head(StopCondition next) {
        goal = next;
        stop = null;
        retrace();
    }

    void watch(List<DataBreakpoint> breakpoints) {
        watched = breakpoints;
        retrace();
    }

    /** Does something without the data breakpoints, which would have all of it interpreted. */
    void unwatched(Runnable work) {
        List<DataBreakpoint> kept = watched;
        watch(List.of());
        work.run();
        watch(kept);
    }

    /** Takes in that the game has been put back to the end of a tick. */
    void movedTo(long end) {
        tick = end;
        watched.forEach(breakpoint -> breakpoint.relocate(evaluator().scripts));
    }

    LineTable tableOf(Code code) {
        if (code != lastCode || lastTable == null) {
            lastCode = code;
            lastTable = tables.computeIfAbsent(code.profile().program, LineTable::new);
        }
        return lastTable;
    }

    /** Gives a pause its place, where no script and no tick will. */
    void idle() {
        reach(event(EventKind.TICK_END, null, 0, List.of(), ""));
    }

    @Override
    public void ticking(Play play, InputFrame frame) {
        if (evaluator().scripts != play.game().scripts()) {
            // A game that was begun to be loaded has come to nothing.
            attach(play.game().scripts());
        }
        if (play.ticks() != tick + 1) {
            movedTo(play.ticks() - 1);
        }
        tick = play.ticks();
        ticking = true;
        spentBeforeTick = machine().meter.spent();
    }

    @Override
    public void ticked(Play play, InputFrame frame) {
        call();
        ticking = false;
        levelOfStop = 0;
        idle();
    }

    @Override
    public void replaced(Game game) {
        attach(game.scripts());
        movedTo(tick);
    }

    @Override
    public void meet(Code code) {
        lines.bind(code);
    }

    /** Whatever has changed while no Lua ran is the engine's doing. */
    @Override
    public void call() {
        if (!watched.isEmpty() && !evaluator().isBusy()) {
            DebugEvent write = writeBy(null, -1);
            if (write != null) {
                reach(write);
            }
        }
    }

    @Override
    public @Nullable Safepoint step(CallFrame frame, int previous) {
        if (evaluator().isBusy() || previous == frame.pc()) {
            return null;
        }
        DebugEvent write = watched.isEmpty() ? null : writeBy(frame, previous);
        LineTable table = tableOf(frame.closure.code);
        List<BreakpointRule> rules = lines.at(frame.closure.code, table.lineOf(frame.pc()));
        DebugEvent line =
                table.begins(frame.pc(), previous) ? event(EventKind.LINE, frame, frame.pc(), rules, "") : null;
        if (machine().calls.level < levelOfStop) {
            // Java has returned to callers that the last stop could not reach.
            levelOfStop = machine().calls.level;
            return onHeap(() -> Stream.of(write, line).filter(Objects::nonNull).forEach(this::reach));
        }
        StoppedEventArguments atWrite = write == null ? null : decide(write);
        if (write != null && atWrite != null) {
            return onHeap(() -> {
                halt(write, atWrite, List.of());
                Stream.ofNullable(line).forEach(this::reach);
            });
        }
        StoppedEventArguments atLine = line == null ? null : decide(line);
        return line == null || atLine == null ? null : onHeap(() -> halt(line, atLine, List.of()));
    }

    /** On the heap, the frames of compiled callers have their variables, and go on in the interpreter. */
    private static Safepoint onHeap(Runnable action) {
        return heap -> {
            action.run();
            return LuaValue.NIL;
        };
    }

    @Override
    public void unwind(CallFrame frame, LuaException error) {
        if (!evaluator().isBusy()) {
            if (error != unwinding) {
                unwinding = error;
                unwound.clear();
            }
            LuaFrame.add(unwound, LuaFrame.of(frame));
        }
    }

    @Override
    public void fail(LuaException error) {
        // An error passes here again at each call from Java that it leaves.
        if (evaluator().isBusy() || error == failed || error != unwinding) {
            return;
        }
        failed = error;
        List<LuaFrame> frames = List.copyOf(unwound);
        DebugEvent event =
                event(EventKind.ERROR, frames.get(0).registers(), frames.get(0).pc(), List.of(), error.getMessage());
        StoppedEventArguments why = decide(event);
        if (why != null) {
            halt(event, why, frames);
        }
    }

    private @Nullable DebugEvent writeBy(@Nullable CallFrame frame, int pc) {
        Instruction done = frame == null || pc < 0 ? null : frame.closure.code.profile().program.instructions[pc];
        if (done != null && !mayWrite(done.op)) {
            return null;
        }
        List<BreakpointRule> triggers = new ArrayList<>(0);
        String text = "";
        for (DataBreakpoint breakpoint : watched) {
            if (breakpoint.isWritten(frame, done)) {
                triggers.add(breakpoint.trigger);
                text = breakpoint.describe() + (done == null ? "; the engine has set it" : "");
            }
        }
        return triggers.isEmpty() ? null : event(EventKind.WRITE, frame, Math.max(0, pc), triggers, text);
    }

    private static boolean mayWrite(Op op) {
        return op == Op.SET_FIELD || op == Op.SET_INDEX || op == Op.CALL || op == Op.TAIL_CALL;
    }

    /** What happens between ticks, such as drawing, counts as the end of the one before. */
    private DebugEvent event(
            EventKind kind, @Nullable CallFrame frame, int pc, List<BreakpointRule> triggers, String text) {
        long clock = ticking ? machine().meter.spent() - spentBeforeTick : Long.MAX_VALUE;
        return new DebugEvent(kind, frame, pc, tick, clock, triggers, text);
    }

    private void reach(DebugEvent event) {
        StoppedEventArguments why = decide(event);
        if (why != null) {
            halt(event, why, List.of());
        }
    }

    private @Nullable StoppedEventArguments decide(DebugEvent event) {
        List<Integer> hit = new ArrayList<>(0);
        for (int i = 0; goal.isLive() && i < event.triggers().size(); i++) {
            BreakpointRule trigger = event.triggers().get(i);
            if (trigger.arrive(evaluator(), event.place(), connection)) {
                hit.add(trigger.id);
            }
        }
        boolean error = goal.isLive() && stopsOnErrors && event.kind() == EventKind.ERROR;
        String reason = error || !hit.isEmpty() ? event.kind().reason : goal.reasonToStop(event);
        if (reason == null) {
            return null;
        }
        if (!goal.isLive() && reason.equals(event.kind().reason)) {
            event.triggers().forEach(trigger -> hit.add(trigger.id));
        }
        StoppedEventArguments why = new StoppedEventArguments();
        why.setReason(reason);
        why.setText(event.text().isEmpty() ? null : event.text());
        why.setHitBreakpointIds(hit.isEmpty() ? null : hit.toArray(Integer[]::new));
        return why;
    }

    private void halt(DebugEvent event, StoppedEventArguments why, List<LuaFrame> left) {
        stop = new StopState(event, machine(), left);
        if (event.kind() == EventKind.WRITE) {
            connection.print(OutputEventArgumentsCategory.CONSOLE, "tick " + tick + ": " + event.text());
        }
        levelOfStop = machine().calls.level;
        waiter.accept(why);
        // What the user has set meanwhile is no write of the game's.
        watched.forEach(breakpoint -> breakpoint.isWritten(null, null));
    }

    /** Has just those functions interpreted that the goal and the breakpoints need to see. */
    void retrace() {
        CallTrace trace = evaluator == null ? null : machine().trace;
        if (trace != null) {
            trace.tracesAll = goal.seesAllLines() || !watched.isEmpty();
            trace.retrace();
        }
    }

    private Machine machine() {
        return evaluator().scripts.lua().machine();
    }
}
