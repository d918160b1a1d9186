package dev.tilewright.lua.vm;

import static org.luaj.vm2.LuaValue.NIL;

import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.Strings;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.table.Cursor;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaString;
import org.luaj.vm2.LuaValue;

/**
 * A walk of all that is reachable, which measures it and clears weak entries. The JVM frees memory, but nothing that a
 * script can see depends on when it does.
 */
public final class HeapWalker {
    /** Strings of this length are counted by their arrays, which they may share. */
    public static final int LONG_STRING = 256;

    /** LuaJ pools the last 128 strings up to this length for the whole JVM, so their identity must not matter here. */
    private static final int POOLED_STRING = 32;

    private final Machine machine;
    private final int stamp;
    private final Deque<LuaValue> pending = new ArrayDeque<>();
    private final List<Table> weakTables = new ArrayList<>();
    /** The values of weak keys that have not been reached yet. */
    private final IdentityHashMap<LuaValue, List<LuaValue>> waiting = new IdentityHashMap<>();
    /** Strings cannot be stamped. Long ones are told apart by their bytes, and short ones forgotten soon. */
    private final Set<byte[]> longStrings = Collections.newSetFromMap(new IdentityHashMap<>());

    private final @Nullable LuaString[] recentStrings = new LuaString[4096];
    private final @Nullable LuaString[] recentPooled = new LuaString[128];
    private long bytes;

    public HeapWalker(Machine machine) {
        this.machine = machine;
        stamp = ++machine.stamp;
        machine.stamp++;
    }

    /** A walk in the middle of a call, which has the given outcome. */
    public static Safepoint pause(Machine machine, LuaValue outcome) {
        return new Safepoint() {
            @Override
            public @Nullable LuaValue perform(HeapStack stack) {
                long paid = machine.meter.paidTowardsWalk();
                HeapWalker walk = new HeapWalker(machine);
                walk.reach(stack);
                // The frames beyond another call from Java are out of sight, so what they hold may not be cleared.
                walk.finish(machine.calls.level == 1);
                machine.meter.charge(1024 + Math.max(0, walk.bytes - paid) / Meter.BYTES_WALKED_PER_STEP);
                return Builtin.outcome(outcome, machine);
            }

            @Override
            public boolean needsResumers() {
                return true;
            }
        };
    }

    /** See {@link Lua#measure}. */
    public long[] measure(List<? extends Iterable<? extends LuaValue>> groups) {
        List<LuaValue> claims = new ArrayList<>();
        int[] starts = new int[groups.size() + 1];
        for (int i = 0; i < groups.size(); i++) {
            for (LuaValue root : groups.get(i)) {
                if ((root instanceof Table || root instanceof UpvalueCell) && mark(root)) {
                    claims.add(root);
                }
            }
            starts[i + 1] = claims.size();
        }
        long[] sizes = new long[groups.size()];
        for (int i = 0; i < sizes.length; i++) {
            long before = bytes;
            pending.addAll(claims.subList(starts[i], starts[i + 1]));
            groups.get(i).forEach(this::reach);
            drain();
            sizes[i] = bytes - before;
        }
        finish(machine.calls.level == 0);
        return sizes;
    }

    private void finish(boolean clear) {
        if (machine.roots != null) {
            machine.roots.accept(this::reach);
        }
        drain();
        if (clear) {
            weakTables.forEach(this::clear);
            machine.assumptions.invalidateHolders(this::isUnreached);
            machine.entry.keyRef = machine.entry.ref = null;
        }
        machine.meter.walked(bytes);
    }

    private void reach(@Nullable LuaValue value) {
        if (value instanceof LuaString text) {
            count(text);
        } else if (value != null && mark(value)) {
            pending.push(value);
        }
    }

    private void reach(HeapStack stack) {
        bytes += stack.bytes();
        stack.forEachFrame(frame -> frame.forEachReference(this::reach));
    }

    @SuppressWarnings("ReferenceEquality")
    private void count(LuaString text) {
        if (text.m_length >= LONG_STRING) {
            bytes += longStrings.add(text.m_bytes) ? Joiner.STRING_BYTES + text.m_bytes.length : 0;
            return;
        }
        boolean pooled = text.m_length <= POOLED_STRING;
        @Nullable LuaString[] recents = pooled ? recentPooled : recentStrings;
        int place = text.hashCode() & (recents.length - 1);
        LuaString recent = recents[place];
        recents[place] = text;
        boolean shared = pooled
                ? (recent != null && Strings.equal(recent, text)) || machine.shapes.isName(text)
                : recent == text;
        bytes += shared ? 0 : Joiner.STRING_BYTES + text.m_length;
    }

    /** Returns whether the value has yet to be entered. */
    private boolean mark(LuaValue value) {
        if (!isUnreached(value)) {
            return value instanceof Values;
        }
        if (value instanceof Table table) {
            table.stamp = stamp;
        } else if (value instanceof Function function) {
            function.stamp = stamp;
        } else if (value instanceof UpvalueCell cell) {
            cell.stamp = stamp;
        } else {
            ((Coroutine) value).stamp = stamp;
        }
        return true;
    }

    private boolean isUnreached(@Nullable LuaValue value) {
        return (value instanceof Table table && table.stamp != stamp)
                || (value instanceof Function function && function.stamp != stamp)
                || (value instanceof UpvalueCell cell && cell.stamp != stamp)
                || (value instanceof Coroutine coroutine && coroutine.stamp != stamp);
    }

    private void drain() {
        while (!pending.isEmpty()) {
            LuaValue value = pending.pop();
            List<LuaValue> kept = waiting.isEmpty() ? null : waiting.remove(value);
            if (kept != null) {
                kept.forEach(this::reach);
            }
            enter(value);
        }
    }

    private void enter(LuaValue value) {
        if (value instanceof Table table) {
            enterTable(table);
        } else if (value instanceof Closure closure) {
            enterClosure(closure);
        } else if (value instanceof UpvalueCell cell) {
            bytes += UpvalueCell.BYTES;
            reach(cell.ref);
        } else if (value instanceof Builtin builtin) {
            bytes += JavaClosure.BYTES;
            builtin.retained().forEach(this::reach);
        } else if (value instanceof WrappedCoroutine wrapped) {
            reach(wrapped.coroutine);
        } else if (value instanceof Coroutine coroutine) {
            bytes += JavaClosure.BYTES;
            reach(coroutine.stack);
        } else if (value instanceof Values values) {
            bytes += values.bytes();
            for (int i = 0; i < values.count; i++) {
                reach(values.ref(i));
            }
        }
    }

    private void enterClosure(Closure closure) {
        bytes += Closure.BYTES;
        for (UpvalueCell upvalue : closure.upvalues) {
            reach(upvalue);
        }
        Chunk chunk = closure.code.chunk;
        if (chunk.stamp != stamp) {
            chunk.stamp = stamp;
            bytes += chunk.bytes;
            reach(chunk.environment.stringMetatable());
        }
    }

    private void enterTable(Table table) {
        long ofHost = table.host == null ? 0 : machine.scales.applyAsLong(table.host, this::reach);
        bytes += table.bytes() + ofHost;
        reach(table.metatable);
        boolean weakKeys = isWeak(table, 'k');
        boolean weakValues = isWeak(table, 'v');
        if (weakKeys || weakValues) {
            weakTables.add(table);
        }
        for (int at = Cursor.after(table, Cursor.OUTSIDE); at != Cursor.OUTSIDE; at = Cursor.after(table, at)) {
            LuaValue key = Cursor.keyRef(table, at);
            LuaValue value = Cursor.ref(table, at);
            boolean keyInDoubt = weakKeys && isUnreached(key);
            if (!keyInDoubt) {
                reach(key);
            }
            if (value == null || (weakValues && isUnreached(value))) {
                continue;
            }
            if (keyInDoubt) {
                waiting.computeIfAbsent(key, unused -> new ArrayList<>(1)).add(value);
            } else {
                reach(value);
            }
        }
    }

    private static boolean isWeak(Table table, char part) {
        return Metamethods.find(null, table, LuaValue.MODE) instanceof LuaString mode
                && mode.indexOf((byte) part, 0) >= 0;
    }

    private void clear(Table table) {
        for (int at = Cursor.after(table, Cursor.OUTSIDE); at != Cursor.OUTSIDE; at = Cursor.after(table, at)) {
            LuaValue key = Cursor.keyRef(table, at);
            if (isUnreached(key) || isUnreached(Cursor.ref(table, at))) {
                table.write(key, Cursor.keyNumber(table, at), NIL, 0);
            }
        }
        table.forgetRemoved(this::isUnreached);
    }
}
