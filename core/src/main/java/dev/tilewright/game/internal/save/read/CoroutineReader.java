package dev.tilewright.game.internal.save.read;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.Environment;
import dev.tilewright.lua.code.SuspensionPoint;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.state.SavedFrames;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Continuation;
import dev.tilewright.lua.vm.WrappedCoroutine;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.bind.LuaTask;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Puts coroutines and tasks back where they waited. One that waited in code that has changed cannot go on from there. */
final class CoroutineReader {
    private final LoadContext loading;
    private final LuaReader lua;
    private final Scripts scripts;
    private final SavedFrames frames;

    /** Frames are made last, since a loop can be placed only in a table that has been filled. */
    private final Map<Coroutine, Waiting> waiting = new IdentityHashMap<>();

    private final List<Waiting> inOrder = new ArrayList<>();
    private final Map<LuaTask, Resumable> checkpoints = new IdentityHashMap<>();

    /** What has been read of a coroutine. */
    private static final class Waiting {
        final Coroutine coroutine;
        final Node node;
        final List<ReadFrame> frames = new ArrayList<>(2);

        /** The label of the checkpoint that it is, if it is one. */
        @Nullable
        LuaString label;

        boolean ofTask;

        /** Why it cannot go on, in words that follow its name. */
        @Nullable
        String obstacle;

        Waiting(Coroutine coroutine, Node node) {
            this.coroutine = coroutine;
            this.node = node;
        }
    }

    /** Its function is nil unless it is a Lua function's. */
    private record ReadFrame(Node node, LuaValue function, List<LuaValue> values, List<LuaValue> varargs) {}

    private record Resumable(Waiting waiting, LuaTask.Checkpoint checkpoint) {}

    CoroutineReader(LoadContext loading, LuaReader lua) {
        this.loading = loading;
        this.lua = lua;
        scripts = loading.game.scripts();
        frames = new SavedFrames(scripts.state().shape.machine);
    }

    LuaReader.Unfilled coroutine(Node node) {
        Coroutine coroutine = dead();
        coroutine.identity = (int) node.whole(Tags.ADDRESS);
        Waiting read = new Waiting(coroutine, node);
        waiting.put(coroutine, read);
        inOrder.add(read);
        return new LuaReader.Unfilled(
                coroutine, () -> node.list(Tags.COROUTINE).forEach(frame -> readFrame(frame, read)));
    }

    /** It is made before its coroutine is read, since that may hold it. */
    LuaReader.Unfilled wrapped(Node node) {
        WrappedCoroutine wrapped = new WrappedCoroutine(scripts.state().shape.machine, dead());
        wrapped.identity = (int) node.whole(Tags.ADDRESS);
        return new LuaReader.Unfilled(
                wrapped, () -> wrapped.coroutine = node.as(lua.value(node.value(0)), Coroutine.class, Tags.WRAP));
    }

    LuaTask task(Node node) {
        Waiting own = waitingOf(node, "coroutine");
        LuaTask task = new LuaTask(
                scripts.bridge(),
                own.coroutine,
                lua.value(node.get("function")),
                lua.value(node.get("self")),
                node.has("arguments") ? varargs(node.list("arguments")) : null);
        if (node.has("checkpoint")) {
            Waiting marked = waitingOf(node, "checkpoint");
            LuaString label = node.as(lua.value(node.get("label")), LuaString.class, "label");
            marked.label = label;
            LuaTask.Checkpoint checkpoint = new LuaTask.Checkpoint(
                    label, marked.coroutine, node.has("outcome") ? varargs(node.list("outcome")) : null);
            task.setCheckpoint(checkpoint);
            checkpoints.put(task, new Resumable(marked, checkpoint));
        }
        return task;
    }

    /** To follow once all tables and variables have been filled. */
    void finish() {
        for (Waiting read : inOrder) {
            try {
                List<Continuation> rebuilt = rebuild(read);
                read.coroutine.restore(read.obstacle == null ? rebuilt : List.of());
            } catch (IllegalArgumentException misfit) {
                throw read.node.damage("a coroutine " + misfit.getMessage());
            }
            if (read.obstacle != null && !read.ofTask && !loading.dormant.containsKey(read.coroutine)) {
                loading.warn("changed-task", "a coroutine " + read.obstacle + "; it is dead");
            }
        }
        checkpoints.forEach((task, marked) -> {
            if (marked.waiting.obstacle != null && !loading.dormant.containsKey(marked.waiting.coroutine)) {
                task.setCheckpoint(null);
            }
        });
    }

    /** Why a task or a coroutine cannot go on, or null if it can. */
    @Nullable
    String obstacleOf(LuaValue value) {
        Waiting read = waiting.get(value instanceof WrappedCoroutine wrapped ? wrapped.coroutine : value);
        return read == null ? null : read.obstacle;
    }

    /** Whether it would run a script that is missing, and so waits for that to come back. */
    boolean isDormant(LuaValue value) {
        FunctionReader.SavedCode code = lua.functions.changeOf(value);
        return loading.dormant.containsKey(value) && (code == null || !code.hasFile());
    }

    private Coroutine dead() {
        Coroutine coroutine = scripts.lua().newCoroutine(NIL);
        coroutine.restore(List.of());
        return coroutine;
    }

    private Waiting waitingOf(Node task, String member) {
        Waiting read = task.as(waiting.get(lua.value(task.get(member))), Waiting.class, member);
        read.ofTask = true;
        return read;
    }

    private Varargs varargs(List<?> written) {
        return LuaValue.varargsOf(lua.values(written).toArray(LuaValue[]::new));
    }

    private void readFrame(@Nullable Object written, Waiting read) {
        if (!(written instanceof Node frame)) {
            read.obstacle = "held something that could not be saved";
        } else if (frame.has("kind")) {
            read.frames.add(new ReadFrame(frame, NIL, lua.values(frame.list("values")), List.of()));
        } else {
            List<LuaValue> registers = new ArrayList<>();
            frame.list("registers").forEach(register -> registers.add(lua.register(register)));
            read.frames.add(new ReadFrame(
                    frame, lua.value(frame.get("function")), registers, lua.values(frame.list("varargs"))));
        }
    }

    private List<Continuation> rebuild(Waiting read) {
        List<Continuation> rebuilt = new ArrayList<>(read.frames.size());
        Environment environment =
                scripts.owners().isEmpty() ? null : scripts.owners().get(0).environment();
        for (ReadFrame frame : read.frames) {
            FunctionReader.SavedCode change = lua.functions.changeOf(frame.function);
            if (change != null && !change.hasFile()) {
                loading.dormant.put(read.coroutine, read.node);
            }
            if (frame.values.stream().anyMatch(loading.dormant::containsKey) && frame.node.has("kind")) {
                read.obstacle = "waited in a function that is gone";
                if (frame.values.stream().anyMatch(this::isDormant)) {
                    loading.dormant.put(read.coroutine, read.node);
                }
                continue;
            }
            if (frame.node.has("kind")) {
                rebuilt.add(frames.rebuild(
                        frame.node.text("kind"), frame.values, frame.node.as(environment, Environment.class, "kind")));
                continue;
            }
            CallFrame call = null;
            if (frame.function instanceof Closure closure) {
                environment = closure.code.environment;
                call = change == null
                        ? same(closure, frame)
                        : read.label == null ? null : moved(closure, frame, read.label);
            }
            if (call == null) {
                read.obstacle = change == null
                        ? "waited in a function that is gone"
                        : "waited in " + change + ", which has changed";
            } else {
                call.tailCalled = frame.node.flag("tailCalled");
                rebuilt.add(call);
            }
        }
        return rebuilt;
    }

    private CallFrame same(Closure closure, ReadFrame frame) {
        SuspensionPoint point = frames.pointAt(closure, (int) frame.node.whole("at"));
        if (point == null) {
            throw frame.node.damage("a coroutine waits where its function cannot");
        }
        return frames.rebuild(closure, point, frame.values, frame.varargs);
    }

    /** At the same checkpoint in new code, with its locals by name. Null if it is gone, or has a local that is new. */
    private @Nullable CallFrame moved(Closure closure, ReadFrame frame, LuaString label) {
        SuspensionPoint point = frames.pointAt(closure, SuspensionPoint.positionOfCallWith(closure.prototype(), label));
        if (point == null || point.live.length() > point.locals().size()) {
            return null;
        }
        List<String> saved = new ArrayList<>(frame.node.texts("locals"));
        List<LuaValue> registers = new ArrayList<>();
        for (String local : point.locals()) {
            int register = saved.indexOf(local);
            if (register < 0 || register >= frame.values.size()) {
                return null;
            }
            registers.add(frame.values.get(register));
            saved.set(register, "");
        }
        try {
            return frames.rebuild(closure, point, registers, frame.varargs);
        } catch (IllegalArgumentException misfit) {
            return null;
        }
    }
}
