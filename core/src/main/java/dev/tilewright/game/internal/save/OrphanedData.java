package dev.tilewright.game.internal.save;

import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.lua.Table;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.time.Activity;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/**
 * What a loaded save held that the game can no longer make, as when a mod is missing. The next save writes it back as
 * it came. In these trees an {@link Entity} or a {@link Link} stands where the save had a reference. Unpacking an archive may
 * add to it in play, so those parts are in snapshots.
 */
public final class OrphanedData {
    /** By the removed entity that stands in for each, for those who refer to it. */
    @InSnapshots
    public final IdentityHashMap<Entity, Node> entities = new IdentityHashMap<>();

    /** The maps that are missing, with all their entities. */
    public final List<Node> maps = new ArrayList<>();

    /** What the save said of each type that is missing. */
    @InSnapshots
    public final Map<String, Node> types = new HashMap<>();

    public final Map<String, Node> services = new LinkedHashMap<>();

    /** By the value that stands in for each, the functions and coroutines whose script is missing. */
    @InSnapshots
    public final IdentityHashMap<LuaValue, Node> values = new IdentityHashMap<>();

    /** The timers, tasks and listeners that would run those. */
    @InSnapshots
    public final IdentityHashMap<Entity, List<Activity>> activities = new IdentityHashMap<>();

    /** The names of the tables that stand in for a missing script's own. */
    public final IdentityHashMap<Table, String> origins = new IdentityHashMap<>();

    /** What play had changed in the scripts that are missing, and which of their modules had loaded. */
    public final List<Node> changes = new ArrayList<>();

    public final List<Node> modules = new ArrayList<>();

    /** For each mod that is missing, the maps for which its {@code onMap} has run. */
    public final Map<String, List<String>> mods = new TreeMap<>();

    /** Gives the entities and the live values that these refer to. */
    public void forEachHeld(Consumer<Object> visitor) {
        Deque<Object> open = new ArrayDeque<>();
        Stream.of(entities.values(), maps, services.values(), values.values(), changes, modules)
                .forEach(open::addAll);
        activities.keySet().forEach(visitor);
        activities.values().forEach(visitor);
        Set<Link> met = new HashSet<>();
        for (Object next = open.poll(); next != null; next = open.poll()) {
            if (next instanceof Node node) {
                IntStream.range(0, node.size())
                        .mapToObj(node::value)
                        .filter(Objects::nonNull)
                        .forEach(open::add);
            } else if (next instanceof List<?> items) {
                items.stream().filter(Objects::nonNull).forEach(open::add);
            } else if (next instanceof Link link && met.add(link)) {
                Optional.ofNullable(link.alive).ifPresent(visitor);
                Optional.ofNullable(link.contents).ifPresent(open::add);
            } else if (next instanceof Entity) {
                visitor.accept(next);
            }
        }
    }

    /** A shared value of the save. If the game holds it too, it is alive and may have changed since. */
    public static final class Link {
        public @Nullable Object alive;
        public @Nullable Object contents;
    }
}
