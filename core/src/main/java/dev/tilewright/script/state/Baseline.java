package dev.tilewright.script.state;

import static java.util.Objects.requireNonNull;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.LibraryIterator;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.state.Numbering;
import dev.tilewright.lua.vm.Builtin;
import dev.tilewright.lua.vm.Chunk;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Function;
import dev.tilewright.lua.vm.LibraryFunction;
import dev.tilewright.lua.vm.UpvalueCell;
import dev.tilewright.script.bind.HostMethods;
import dev.tilewright.world.Entity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * All that scripts made as they loaded, as it was then. Loading them again makes it again, so a save holds only its names
 * and what play has changed, and a constant that has been tuned since takes its new value.
 */
public final class Baseline {
    private final Sources sources;
    private final Table gameWide;
    private final Map<LuaValue, Origin> byValue = new IdentityHashMap<>();
    private final List<Origin> all = new ArrayList<>();
    private final Batch first = new Batch(List.of(), false);

    /** The generation in which each chunk was first met, which tells a file's latest from those that it has replaced. */
    private final Map<Chunk, Integer> generations = new WeakHashMap<>();

    private final List<Table> external = new ArrayList<>();

    /** Those, with the tables in them. */
    private final Set<LuaValue> withinExternal = Collections.newSetFromMap(new IdentityHashMap<>());

    private List<Batch> later = List.of();
    private @Nullable OriginNames names;
    private int generation;
    private boolean taken;

    /** Where the scripts keep what they have loaded. */
    public interface Sources {
        /** The globals, types and modules by their names, owner by owner. */
        Map<String, LuaValue> roots();

        /** The id of the mod whose sandbox it is, or the empty text for the game. */
        String ownerOf(Environment environment);

        /** The name of the type or module whose file it was made of, if it was. */
        @Nullable
        String nameOf(Chunk chunk);
    }

    /** What has loaded at one time: with the game, or in one {@code require} during play. */
    public static final class Batch {
        /** The names of its modules. */
        public final List<String> modules;

        /** Whether they may have looked at the game as they loaded, and so would begin otherwise at another time. */
        public final boolean sawPlay;

        final List<Origin> origins = new ArrayList<>();
        final Map<String, LuaValue> roots = new LinkedHashMap<>();

        Batch(List<String> modules, boolean sawPlay) {
            this.modules = modules;
            this.sawPlay = sawPlay;
        }
    }

    public Baseline(Sources sources, Table gameWide) {
        this.sources = sources;
        this.gameWide = gameWide;
    }

    /** The mod that a name begins with, or the empty text. */
    public static String ownerOf(String name) {
        int colon = name.indexOf(':');
        return colon > 0 && name.lastIndexOf('/', colon) < 0 && name.lastIndexOf('@', colon) < 0
                ? name.substring(0, colon)
                : "";
    }

    /** Notes a table that is kept elsewhere than in saves, as the player's profile is. */
    public void addExternal(Table table) {
        external.add(table);
    }

    public List<Table> external() {
        return external;
    }

    /** Gives those, and the tables in them. */
    public void forEachExternal(Consumer<Table> visitor) {
        Deque<Table> pending = new ArrayDeque<>(external);
        Set<Table> met = new HashSet<>(external);
        for (Table table = pending.poll(); table != null; table = pending.poll()) {
            visitor.accept(table);
            table.forEach((key, value) -> {
                if (value instanceof Table inner && inner.host == null && met.add(inner)) {
                    pending.add(inner);
                }
            });
        }
    }

    /** To be called once the game's scripts have loaded, and before play. */
    public void take() {
        taken = true;
        retake(Map.of());
    }

    public boolean isTaken() {
        return taken;
    }

    /** Adds modules that have loaded during play. Of what they hold, only that of this stamp or a later one is theirs. */
    public void extend(Map<String, LuaValue> roots, List<String> modules, int stamp, boolean sawPlay) {
        Batch batch = new Batch(modules, sawPlay);
        roots.forEach((name, value) -> {
            // One that is loaded a second time is the play's own.
            if (batches().stream().noneMatch(earlier -> earlier.roots.containsKey(name))) {
                batch.roots.put(name, value);
            }
        });
        later = Stream.concat(later.stream(), Stream.of(batch)).toList();
        capture(batch, Map.of(), stamp);
        if (names != null) {
            names.add(batch);
        }
    }

    /** Does some work, such as a hot reload, whose changes count as part of loading and not of play. */
    public void amend(Runnable work) {
        if (!taken) {
            work.run();
            return;
        }
        List<Origin> before = all.stream()
                .map(origin -> new Origin(origin.value, origin.batch))
                .toList();
        taken = false;
        try {
            work.run();
        } finally {
            taken = true;
            for (Origin then : before) {
                Origin origin = requireNonNull(byValue.get(then.value));
                if (then.isUntouched()) {
                    continue;
                }
                if (then.asLoaded == null) {
                    origin.first = origin.now();
                } else {
                    TableChange.between(then.asLoaded, (Table) then.value, value -> true)
                            .applyTo(origin.asLoaded());
                }
            }
            retake(new IdentityHashMap<>(byValue));
        }
    }

    /** The modules that have loaded during play, in their order. */
    public List<Batch> later() {
        return later;
    }

    /** Goes back, or on, to what {@link #later} has given. */
    public void setLater(List<Batch> batches) {
        if (!batches.equals(later)) {
            later = batches;
            forget();
            batches().forEach(batch -> batch.origins.forEach(this::add));
        }
    }

    public List<Origin> all() {
        return all;
    }

    public @Nullable Origin originOf(LuaValue value) {
        return byValue.get(value);
    }

    /** Whether a save has to look at it. */
    public boolean mayHaveChanged(Origin origin) {
        return origin.unsteady || !origin.isUntouched();
    }

    /** What has become of a table. */
    public TableChange changeOf(Origin origin) {
        return TableChange.between(origin.asLoaded(), (Table) origin.value, value -> isSteady(value, origin.batch));
    }

    /** Whether a save has something to say of it. */
    public boolean hasChanged(Origin origin) {
        return mayHaveChanged(origin)
                && (origin.asLoaded == null || !changeOf(origin).isEmpty());
    }

    /** The names, which are worked out only when a save or a hash first wants them. */
    public OriginNames names() {
        if (names == null) {
            names = new OriginNames(byValue, generations, sources);
            batches().forEach(names::add);
        }
        return names;
    }

    private List<Batch> batches() {
        return Stream.concat(Stream.of(first), later.stream()).toList();
    }

    private void retake(Map<LuaValue, Origin> known) {
        Map<String, LuaValue> roots = sources.roots();
        generation++;
        forget();
        for (Batch batch : later) {
            batch.roots.replaceAll((name, value) -> Objects.requireNonNullElse(roots.remove(name), value));
        }
        first.roots.clear();
        first.roots.putAll(roots);
        batches().forEach(batch -> capture(batch, known, Integer.MIN_VALUE));
    }

    private void forget() {
        names = null;
        byValue.clear();
        all.clear();
    }

    private void capture(Batch batch, Map<LuaValue, Origin> known, int leastStamp) {
        batch.origins.clear();
        forEachExternal(withinExternal::add);
        Consumer<LuaValue> meet = value -> {
            Origin earlier = known.get(value);
            if (!byValue.containsKey(value) && canBeOrigin(value, leastStamp)) {
                Origin origin = earlier != null ? earlier : new Origin(value, batch);
                origin.batch = batch;
                batch.origins.add(origin);
                add(origin);
            }
        };
        batch.roots.values().forEach(meet);
        for (int i = 0; i < batch.origins.size(); i++) {
            batch.origins.get(i).forEachHeld(meet);
        }
        for (Origin origin : batch.origins) {
            origin.unsteady = false;
            if (!(origin.value instanceof Function)) {
                origin.forEachHeld(held -> origin.unsteady |= !isSteady(held, batch));
            }
        }
    }

    private void add(Origin origin) {
        byValue.put(origin.value, origin);
        all.add(origin);
        if (origin.value instanceof Closure closure) {
            generations.putIfAbsent(closure.code.chunk, generation);
        }
    }

    private boolean canBeOrigin(LuaValue value, int leastStamp) {
        if (value instanceof Table table) {
            return table != gameWide
                    && !withinExternal.contains(table)
                    && table.stamp >= leastStamp
                    && (table.host == null || (leastStamp == Integer.MIN_VALUE && !(table.host instanceof Entity)));
        }
        if (value instanceof Builtin builtin) {
            return builtin instanceof LibraryFunction
                    || !(builtin.code() instanceof LibraryIterator || HostMethods.isMethod(builtin));
        }
        return value instanceof Closure closure
                ? Arrays.stream(closure.upvalues)
                        .allMatch(cell -> cell.stamp >= leastStamp || byValue.containsKey(cell))
                : value instanceof UpvalueCell cell && cell.stamp >= leastStamp;
    }

    /** Whether loading again gives its like. A coroutine may have run since, and so never counts. */
    private boolean isSteady(LuaValue value, Batch batch) {
        if (byValue.containsKey(value)
                || value == gameWide
                || withinExternal.contains(value)
                || HostMethods.isMethod(value)) {
            return true;
        }
        return !batch.sawPlay
                && (!Numbering.isObject(value)
                        || (value instanceof Table table && table.host != null && !(table.host instanceof Entity)));
    }
}
