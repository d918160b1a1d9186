package dev.tilewright.game.internal.snapshot;

import static java.util.Objects.requireNonNull;
import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.LibraryIterator;
import dev.tilewright.lua.NumberBoxing;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.state.Numbering;
import dev.tilewright.lua.state.SavedFrames;
import dev.tilewright.lua.table.Cursor;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Continuation;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.JavaClosure;
import dev.tilewright.lua.vm.LibraryFunction;
import dev.tilewright.lua.vm.Signal;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.lua.vm.WrappedCoroutine;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.bind.HostMethods;
import dev.tilewright.script.bind.LuaTask;
import dev.tilewright.script.state.Baseline;
import dev.tilewright.script.state.Origin;
import dev.tilewright.script.state.OriginNames;
import dev.tilewright.script.state.TableChange;
import dev.tilewright.world.Entity;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Hashes Lua's values. What a script made as it loaded counts by its name, and anything else by when it was first met. */
final class LuaHasher {
    private static final int LONG_STRING = 256;

    private final JavaHasher java;
    private final Baseline baseline;
    private final OriginNames names;
    private final SavedFrames frames;
    private final Numbering numbering;
    private final int origins;
    private final Map<LuaString, Long> longStrings = new IdentityHashMap<>();
    private final Map<Code, Long> codes = new IdentityHashMap<>();

    /** When an entry of one is cleared is no part of the state, so an entry counts only if it cannot be. */
    private final Map<Table, BitSet> weakTables = new LinkedHashMap<>();

    private long weakDigest;
    private int entered;

    LuaHasher(JavaHasher java, Scripts scripts, SavedFrames frames) {
        this.java = java;
        this.frames = frames;
        baseline = scripts.baseline();
        names = baseline.names();
        origins = baseline.all().size();
        numbering = new Numbering(2 * origins);
        baseline.all().forEach(origin -> numbering.add(origin.value));
        // What the profile holds is no part of the game.
        baseline.external().forEach(numbering::add);
        entered = numbering.size();
    }

    boolean hasPending() {
        return entered < numbering.size();
    }

    long value(@Nullable LuaValue ref, double number) {
        if (ref == null) {
            return Digests.of(number) + 1;
        }
        if (ref instanceof LuaString text) {
            return text.m_length < LONG_STRING ? Digests.of(text) : longStrings.computeIfAbsent(text, Digests::of);
        }
        if (ref instanceof Table table && table.host != null) {
            return Digests.join(3, java.value(table.host));
        }
        if (!Numbering.isObject(ref)) {
            return ref == NIL ? 0 : ref == LuaValue.TRUE || ref == Signal.PAIRS ? -2 : -3;
        }
        if (HostMethods.isMethod(ref)) {
            return Digests.of(HostMethods.nameOf(ref));
        }
        int known = numbering.numberOf(ref);
        if (known != Numbering.ABSENT && known < origins) {
            return names.digestOf(baseline.all().get(known));
        }
        if (ref instanceof LibraryFunction function) {
            return Digests.of(function.name());
        }
        return Digests.join(4, (known != Numbering.ABSENT ? known : numbering.add(ref)) - origins);
    }

    /** Of all that play has done to what scripts made as they loaded. */
    long changes() {
        List<Origin> changed = baseline.all().stream()
                .filter(baseline::mayHaveChanged)
                .sorted(Comparator.comparingLong(names::digestOf))
                .toList();
        long digest = 0;
        for (Origin origin : changed) {
            if (!(origin.value instanceof Table table)) {
                digest += Digests.join(names.digestOf(origin), boxed(origin.now()));
            } else if (isWeak(table, 'k') || isWeak(table, 'v')) {
                weakTables.put(table, new BitSet());
            } else {
                TableChange change = baseline.changeOf(origin);
                long own = Digests.join(change.replacesList ? 1 : 0, change.address);
                for (List<LuaValue> part : List.of(change.removed, change.set, change.added, change.list)) {
                    own = Digests.join(own, all(part));
                }
                own = Digests.join(own, change.metatable == null ? 1 : boxed(change.metatable));
                digest += change.isEmpty() ? 0 : Digests.join(names.digestOf(origin), own);
            }
        }
        return digest;
    }

    long entries(Table table, @Nullable EntityCache cache) {
        long digest = 0;
        for (int at = Cursor.after(table, Cursor.OUTSIDE); at != Cursor.OUTSIDE; at = Cursor.after(table, at)) {
            if (cache == null || !cache.leavesOut(Cursor.keyRef(table, at))) {
                digest = entry(digest, table, at);
            }
        }
        return digest;
    }

    long task(LuaTask task) {
        LuaTask.Checkpoint checkpoint = task.checkpoint();
        return Digests.join(boxed(task.value()), checkpoint == null ? 0 : boxed(checkpoint.label()));
    }

    long enterNext() {
        LuaValue value = numbering.get(entered++);
        if (value instanceof Table table) {
            long digest = Digests.join(table.identity(), table.metatable == null ? 0 : boxed(table.metatable));
            if (table.metatable != null && (isWeak(table, 'k') || isWeak(table, 'v'))) {
                weakTables.put(table, new BitSet());
                return digest;
            }
            return Digests.join(digest, entries(table, null));
        }
        if (value instanceof UpvalueCell cell) {
            return value(cell.ref, cell.number);
        }
        return value instanceof Coroutine coroutine ? coroutine(coroutine) : function((Function) value);
    }

    /** Takes in the weak entries that something else has turned out to keep. Returns whether there were any. */
    boolean enterWeakTables() {
        boolean any = false;
        for (Table table : List.copyOf(weakTables.keySet())) {
            BitSet taken = requireNonNull(weakTables.get(table));
            int place = 0;
            for (int at = Cursor.after(table, Cursor.OUTSIDE);
                    at != Cursor.OUTSIDE;
                    at = Cursor.after(table, at), place++) {
                if (!taken.get(place)
                        && !(isWeak(table, 'k') && mayGo(Cursor.keyRef(table, at)))
                        && !(isWeak(table, 'v') && mayGo(Cursor.ref(table, at)))) {
                    taken.set(place);
                    weakDigest += entry(0, table, at);
                    any = true;
                }
            }
        }
        return any;
    }

    long weakDigest() {
        return weakDigest;
    }

    private long entry(long digest, Table table, int at) {
        long key = value(Cursor.keyRef(table, at), Cursor.keyNumber(table, at));
        return Digests.join(digest + key, value(Cursor.ref(table, at), Cursor.number(table, at)));
    }

    private boolean mayGo(@Nullable LuaValue ref) {
        if (ref instanceof Table table && table.host != null) {
            return !(table.host instanceof Entity entity) || entity.removed();
        }
        return ref != null && Numbering.isObject(ref) && numbering.numberOf(ref) == Numbering.ABSENT;
    }

    private static boolean isWeak(Table table, char part) {
        return table.metatable != null
                && table.metatable.rawget(LuaValue.MODE) instanceof LuaString mode
                && mode.indexOf((byte) part, 0) >= 0;
    }

    private long coroutine(Coroutine coroutine) {
        long digest = coroutine.identity;
        for (Continuation frame : coroutine.stack.frames()) {
            if (frame instanceof CallFrame call) {
                digest = Digests.join(digest + frames.pointOf(call).position(), boxed(call.closure));
                digest = Digests.join(digest, all(Arrays.asList(frames.registers(call))));
                Varargs rest = SavedFrames.varargs(call);
                for (int i = 1; i <= rest.narg(); i++) {
                    digest = Digests.join(digest, boxed(rest.arg(i)));
                }
            } else {
                digest = Digests.join(digest + Digests.of(String.valueOf(frame.kind())), all(frame.values()));
            }
        }
        return digest;
    }

    private long function(Function function) {
        long digest = function.identity;
        if (function instanceof Closure closure) {
            digest = Digests.join(digest, codes.computeIfAbsent(closure.code, this::code));
            for (UpvalueCell cell : closure.upvalues) {
                int known = numbering.numberOf(cell);
                // Which of its file's locals it uses is a matter of code.
                digest = known != Numbering.ABSENT
                                && known < origins
                                && baseline.all().get(known).isFileLocal()
                        ? digest
                        : Digests.join(digest, boxed(cell));
            }
        } else if (function instanceof WrappedCoroutine wrapped) {
            digest = Digests.join(digest, boxed(wrapped.coroutine));
        } else if (function instanceof JavaClosure made && made.code() instanceof LibraryIterator iterator) {
            digest = Digests.join(digest + iterator.position(), all(made.retained()));
        }
        return digest;
    }

    private long code(Code code) {
        String file = names.nameOf(code.chunk);
        return file == null
                ? 0
                : Digests.join(
                        Digests.of(file),
                        Digests.of(names.indexOf(code.chunk).nameOf(code).label()));
    }

    private long all(List<LuaValue> values) {
        long digest = 0;
        for (int i = 0; i < values.size(); i++) {
            digest = Digests.join(digest, boxed(values.get(i)));
        }
        return digest;
    }

    long boxed(LuaValue value) {
        return value(NumberBoxing.refOf(value), NumberBoxing.numberOf(value));
    }
}
