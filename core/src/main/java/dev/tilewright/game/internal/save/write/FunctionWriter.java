package dev.tilewright.game.internal.save.write;

import static dev.tilewright.game.internal.save.write.ObjectGraph.LEFT_OUT;
import static java.util.Objects.requireNonNull;

import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.LibraryIterator;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.code.SuspensionPoint;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.state.FunctionName;
import dev.tilewright.lua.state.SavedFrames;
import dev.tilewright.lua.vm.Builtin;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Continuation;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.LibraryFunction;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.lua.vm.Values;
import dev.tilewright.lua.vm.WrappedCoroutine;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.bind.HostMethods;
import dev.tilewright.script.bind.LuaTask;
import dev.tilewright.script.state.Baseline;
import dev.tilewright.script.state.Origin;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Writes functions by their names, with the variables that they share, and coroutines where they wait. */
final class FunctionWriter {
    private final ObjectGraph graph;
    private final ValuePath path;
    private final LuaWriter lua;
    private final Scripts scripts;
    private final Baseline baseline;
    private final SavedFrames frames;
    private final Map<Code, Object> codes = new IdentityHashMap<>();

    FunctionWriter(ObjectGraph graph, LuaWriter lua, Scripts scripts) {
        this.graph = graph;
        this.lua = lua;
        this.scripts = scripts;
        path = graph.path;
        baseline = scripts.baseline();
        frames = new SavedFrames(scripts.state().shape.machine);
    }

    /** A function, a coroutine or, among the registers of a frame, a variable. */
    Object value(LuaValue value) {
        if (value instanceof Coroutine coroutine) {
            return coroutine(coroutine, null);
        }
        if (value instanceof UpvalueCell cell) {
            return graph.isLive.test(cell) ? graph.live(cell) : graph.share(cell, () -> cell(cell));
        }
        if (value instanceof Values) {
            return Node.of(Tags.LOOP, value == Signal.PAIRS ? "pairs" : "ipairs");
        }
        if (HostMethods.isMethod(value)) {
            return Node.of(Tags.METHOD, HostMethods.nameOf(value));
        }
        Function function = (Function) value;
        Origin origin = baseline.originOf(function);
        if (function instanceof Closure closure && baseline.names().nameOf(closure.code.chunk) == null) {
            path.warn(
                    "is a function that load or the console has made during play, which a save cannot name; put it in a script");
            return LEFT_OUT;
        }
        if (origin == null
                && function instanceof Builtin builtin
                && !(builtin instanceof LibraryFunction || builtin.code() instanceof LibraryIterator)) {
            path.warn(
                    "is a function of Java's, which a save cannot keep; set it again in restore and list the field in unsaved");
            return LEFT_OUT;
        }
        return graph.share(
                function, () -> origin != null ? named(origin) : withAddress(function(function), function.identity));
    }

    Node task(LuaTask task) {
        Node node = Node.of("coroutine", orNull(lua.value(task.value())));
        node.addIfAny("function", orNull(lua.value(task.function()))).addIfAny("self", orNull(lua.value(task.self())));
        Varargs arguments = task.nextArguments();
        if (arguments != null) {
            node.add("arguments", list(arguments));
        }
        LuaTask.Checkpoint checkpoint = task.checkpoint();
        if (checkpoint != null) {
            Varargs outcome = checkpoint.outcome();
            node.add("checkpoint", coroutine(checkpoint.coroutine(), checkpoint.label()))
                    .add("label", orNull(lua.value(checkpoint.label())));
            if (outcome != null) {
                node.add("outcome", list(outcome));
            }
        }
        return node;
    }

    private Node named(Origin origin) {
        Node node = Node.of(Tags.ORIGIN, baseline.names().nameOf(origin));
        return origin.value instanceof Closure closure
                ? node.add("code", code(closure.code))
                : node.add("builtin", true);
    }

    private Node function(Function function) {
        if (function instanceof Closure closure) {
            return closure(closure);
        }
        if (function instanceof WrappedCoroutine wrapped) {
            path.enter("coroutine");
            Node node = Node.of(Tags.WRAP, coroutine(wrapped.coroutine, null));
            path.leave();
            return node;
        }
        if (function instanceof LibraryFunction library) {
            return Node.of(Tags.LIBRARY, library.name())
                    .addIfAny("mod", scripts.loaded().ownerOf(requireNonNull(library.environment)));
        }
        LibraryIterator iterator = (LibraryIterator) ((Builtin) function).code();
        return Node.of(Tags.ITERATOR, iterator.maker())
                .add(
                        "arguments",
                        list(LuaValue.varargsOf(((Builtin) function).retained().toArray(LuaValue[]::new))))
                .add("position", (long) iterator.position());
    }

    /** The locals of its file are left out, since it gets those that the file has when it loads. */
    private Node closure(Closure closure) {
        Node upvalues = new Node();
        for (int i = 0; i < closure.upvalues.length; i++) {
            if (closure.upvalues[i] != baseline.names().fileLocal(closure.code, i)) {
                String name = Strings.text(closure.prototype().upvalues[i].name);
                path.enter(new ValuePath.NamedLocal(name));
                upvalues.add(name, value(closure.upvalues[i]));
                path.leave();
            }
        }
        return Node.of(Tags.FUNCTION, code(closure.code)).addIfAny("upvalues", upvalues);
    }

    private Node cell(UpvalueCell cell) {
        Origin origin = baseline.originOf(cell);
        return origin != null
                ? Node.of(Tags.CELL, null).add("origin", baseline.names().nameOf(origin))
                : Node.of(Tags.CELL, orNull(lua.value(NumberBoxing.box(cell.ref, cell.number))));
    }

    private Object code(Code code) {
        return graph.share(codes.computeIfAbsent(code, any -> new Object()), () -> {
            FunctionName name = baseline.names().indexOf(code.chunk).nameOf(code);
            Node node = Node.of("file", baseline.names().nameOf(code.chunk)).add("name", name.label());
            return node.add("fingerprints", name.namesakes())
                    .add("index", (long) name.index())
                    .addIfAny("upvalues", name.upvalues());
        });
    }

    /** A checkpoint has the names of its locals too, by which edited code takes them over. */
    private Object coroutine(Coroutine coroutine, @Nullable LuaString checkpoint) {
        if (graph.isLive.test(coroutine)) {
            return graph.live(coroutine);
        }
        Coroutine.Status status = coroutine.status();
        if (status != Coroutine.Status.SUSPENDED && status != Coroutine.Status.DEAD) {
            path.warn("is the main coroutine, which a save cannot keep");
            return LEFT_OUT;
        }
        return graph.share(coroutine, () -> {
            List<Object> written = new ArrayList<>(2);
            boolean whole = true;
            for (Continuation frame : coroutine.stack.frames()) {
                Node node = frame instanceof CallFrame call ? frame(call, checkpoint != null) : other(frame);
                whole &= node != null;
                written.add(node == null ? "lost" : node);
            }
            return withAddress(Node.of(Tags.COROUTINE, whole ? written : List.of("lost")), coroutine.identity);
        });
    }

    /** Null, here and below, if something in it cannot be kept. */
    private @Nullable Node frame(CallFrame frame, boolean withNames) {
        SuspensionPoint point = frames.pointOf(frame);
        LuaValue[] registers = frames.registers(frame);
        List<@Nullable Object> written = new ArrayList<>(registers.length);
        for (int i = 0; i < registers.length; i++) {
            path.enter(new ValuePath.NamedLocal(
                    i < point.locals().size() ? point.locals().get(i) : "(temporary)"));
            written.add(lua.value(registers[i]));
            path.leave();
        }
        path.enter("function");
        Object function = lua.value(frame.closure);
        path.leave();
        return function == LEFT_OUT || written.contains(LEFT_OUT)
                ? null
                : Node.of("function", function)
                        .add("at", (long) point.position())
                        .add("registers", written)
                        .addIfAny("varargs", list(SavedFrames.varargs(frame)))
                        .addIfAny("tailCalled", frame.tailCalled)
                        .addIfAny("locals", withNames ? point.locals() : null);
    }

    private @Nullable Node other(Continuation frame) {
        path.enter("function");
        List<@Nullable Object> values = new ArrayList<>();
        frame.values().forEach(value -> values.add(lua.value(value)));
        path.leave();
        return values.contains(LEFT_OUT) ? null : Node.of("kind", frame.kind()).addIfAny("values", values);
    }

    private List<@Nullable Object> list(Varargs values) {
        List<@Nullable Object> list = new ArrayList<>(values.narg());
        for (int i = 1; i <= values.narg(); i++) {
            path.enter(i);
            list.add(orNull(lua.value(values.arg(i))));
            path.leave();
        }
        return list;
    }

    private static Node withAddress(Node node, int address) {
        return address == 0 ? node : node.add(Tags.ADDRESS, (long) address);
    }

    static @Nullable Object orNull(@Nullable Object written) {
        return written == LEFT_OUT ? null : written;
    }
}
