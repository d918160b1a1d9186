package dev.tilewright.game.internal.save.write;

import dev.tilewright.game.Game;
import dev.tilewright.game.internal.save.MapReferences;
import dev.tilewright.game.internal.save.SavedType;
import dev.tilewright.game.internal.save.Singletons;
import dev.tilewright.game.internal.save.format.ArchiveText;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.sim.EntityArchive;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.time.EventListeners;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One try at writing some entities of a map as an archive. What the rest of the game can reach is only referred to. */
public final class ArchiveWriter {
    /** The entities that have to stay in the game, and are not known to yet. With any, the try has failed. */
    public final List<EntityState> staying = new ArrayList<>();

    private final ObjectGraph graph;
    private final List<EntityState> entities;
    private final Set<Entity> referred = new LinkedHashSet<>();
    private final Node tree;

    public ArchiveWriter(Game game, MapInstance map, List<EntityState> entities, Predicate<Object> isLive) {
        this.entities = entities;
        graph = new ObjectGraph(false, game.settings().release(), entities.size());
        graph.isLive = isLive;
        graph.onReference = referred::add;
        EntityWriter writer =
                new EntityWriter(graph, new JavaWriter(graph, game, new Singletons(game)), game, originsOf(map));
        SceneryRuns scenery = new SceneryRuns();
        List<Node> lines = new ArrayList<>();
        Map<TypeDefinition, Boolean> types = new LinkedHashMap<>();
        for (EntityState entity : entities) {
            int omissions = graph.path.omissions;
            Node line = writer.write(entity.api);
            graph.catchUp();
            if (line == null) {
                scenery.add(entity);
            } else if (graph.path.omissions > omissions || !hasOrigin(entity, line)) {
                staying.add(entity);
            } else {
                lines.add(line);
            }
            if (entity.definition != null) {
                types.merge(entity.definition, entity.stopped, Boolean::logicalOr);
            }
        }
        entities.forEach(entity -> referred.remove(entity.api));
        referred.stream().map(EntityState::of).filter(isLive.negate()).forEach(staying::add);
        Node described = new Node();
        types.forEach((type, stopped) -> described.add(type.name(), SavedType.describe(type, stopped)));
        tree = Node.of("types", described)
                .add("scenery", scenery.written())
                .add("entities", lines)
                .add(
                        "serials",
                        referred.stream()
                                .map(entity -> EntityState.of(entity).sequence)
                                .toList());
    }

    /** Null if it would be too large. */
    public @Nullable EntityArchive archive() {
        byte[] text = graph.plainText(tree);
        if (text.length > ArchiveText.LARGEST) {
            return null;
        }
        Set<String> events = new TreeSet<>();
        entities.forEach(entity -> EventListeners.forEachEvent(entity, events::add));
        List<Object> shared = new ArrayList<>(graph.live);
        shared.addAll(referred);
        long[] ids = entities.stream()
                .mapToLong(entity -> entity.id)
                .filter(id -> id < 0)
                .toArray();
        return new EntityArchive(
                ArchiveText.compress(text), text.length, ArchiveText.checksum(text), shared, List.copyOf(events), ids);
    }

    /** The map, and those whose objects have come to it. */
    private Map<MapInstance, MapReferences> originsOf(MapInstance map) {
        Set<String> files = new HashSet<>();
        for (EntityState entity : entities) {
            if (entity.id < 0 && entity.object != null) {
                files.add(entity.object.location().file());
            }
        }
        Map<MapInstance, MapReferences> origins = new LinkedHashMap<>();
        origins.put(map, new MapReferences(map.tileMap()));
        for (MapInstance other : files.isEmpty() ? List.<MapInstance>of() : map.simulation.maps.all()) {
            if (files.contains(other.tileMap().file().name())) {
                origins.putIfAbsent(other, new MapReferences(other.tileMap()));
            }
        }
        return origins;
    }

    /** False for one whose object or tile is of a map that is not among those. */
    private static boolean hasOrigin(EntityState entity, Node line) {
        return entity.id >= 0
                || (entity.object == null && entity.tile == null)
                || line.has("object")
                || line.has("tile");
    }
}
