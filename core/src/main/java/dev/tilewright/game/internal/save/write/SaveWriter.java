package dev.tilewright.game.internal.save.write;

import dev.tilewright.Release;
import dev.tilewright.game.Game;
import dev.tilewright.game.Settings;
import dev.tilewright.game.internal.save.GameVersion;
import dev.tilewright.game.internal.save.MapReferences;
import dev.tilewright.game.internal.save.OrphanedData;
import dev.tilewright.game.internal.save.SavedBudgets;
import dev.tilewright.game.internal.save.SavedType;
import dev.tilewright.game.internal.save.Singletons;
import dev.tilewright.game.internal.save.TilePacking;
import dev.tilewright.game.internal.save.format.JsonTrees;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.SaveText;
import dev.tilewright.game.internal.save.format.StateHash;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.EntityArchive;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.SavedClass;
import dev.tilewright.world.internal.tiles.CellChange;
import dev.tilewright.world.internal.types.JavaSources;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** The whole state of a game between two ticks, as a save and as a hash. Taking one changes nothing in the game. */
public final class SaveWriter {
    /** A gid has its flips in its top four bits. */
    public static final int FLIP_SHIFT = 28;

    private final Game game;
    private final World world;
    private final OrphanedData kept;
    private final ObjectGraph graph;
    private final Singletons singletons;
    private final JavaWriter java;
    private final EntityWriter entities;
    private final Map<MapInstance, MapReferences> parts = new LinkedHashMap<>();
    private final Map<MapInstance, List<EntityLine>> lines = new HashMap<>();

    /** The types in use, each with whether an entity of it has been stopped by an error. */
    private final Map<TypeDefinition, Boolean> types = new HashMap<>();

    /** An entity's line, {@link ObjectGraph#condense condensed}. */
    private record EntityLine(long serial, Object text) {}

    private SaveWriter(Game game, boolean hashes, Release release) {
        this.game = game;
        world = game.world();
        kept = game.orphans();
        int population = 0;
        for (MapInstance instance : Simulation.of(world).maps.all()) {
            parts.put(instance, new MapReferences(instance.tileMap()));
            lines.put(instance, new ArrayList<>());
            population += instance.members.lively().size();
        }
        graph = new ObjectGraph(hashes, release, 2 * population);
        singletons = new Singletons(game);
        java = new JavaWriter(graph, game, singletons);
        entities = new EntityWriter(graph, java, game, parts);
    }

    /** The text of a save. What it cannot keep is reported as warnings. */
    public static byte[] save(Game game, String label) {
        try {
            return new SaveWriter(game, false, game.settings().release()).text(label);
        } catch (OutOfMemoryError e) {
            throw new ProblemException(
                    "large-save",
                    Location.of(Settings.FILE),
                    "the game is too large to save in the memory that Java has been given");
        }
    }

    /** All of its state as the tree of a save, whichever release it is written for. Nothing is reported. */
    public static Node tree(Game game) {
        SaveWriter writer = new SaveWriter(game, false, Release.LATEST);
        return JsonTrees.parse(writer.graph.text(writer.state()));
    }

    /** Version 1 of the hash, which depends on all that a save of 0.1 would hold. */
    public static String firstHash(Game game) {
        SaveWriter snapshot = new SaveWriter(game, true, Release.V0_1);
        return HexFormat.of().toHexDigits(snapshot.graph.digest(snapshot.state()));
    }

    /** The digest of one table with all that it holds, by which a save of version 1 knows a constant. */
    public static long digestOf(Table table, Game game, Singletons singletons) {
        ObjectGraph graph = new ObjectGraph(true, Release.V0_1, 4);
        Object tree = new JavaWriter(graph, game, singletons).lua.value(table);
        graph.catchUp();
        return graph.digest(tree);
    }

    private byte[] text(String label) {
        Node state = state();
        Map<String, Node> described = new TreeMap<>(kept.types);
        types.forEach((type, stopped) -> described.put(type.name(), SavedType.describe(type, stopped)));
        Node typesNode = new Node();
        described.forEach(typesNode::add);
        Node save = SaveText.begin()
                .add("engine", GameVersion.ofEngine())
                .add("game", GameVersion.of(game).write())
                .add("label", label)
                .add("map", world.map())
                .add("seconds", world.time())
                .add("seed", game.seed())
                .add("types", typesNode);
        for (int i = 0; i < state.size(); i++) {
            if (!save.has(state.name(i))) {
                save.add(state.name(i), state.value(i));
            }
        }
        Node absent = new Node();
        kept.mods.forEach(absent::add);
        save.add("budgets", SavedBudgets.write(game, java::marked)).addIfAny("absentMods", absent);
        graph.path.warnings().forEach(game.problems()::report);
        return graph.text(save);
    }

    private Node state() {
        Node state = Node.of("map", world.map());
        Location settings = Location.of(Settings.FILE);
        graph.path.begin(new ValuePath.PathRoot(null, "world.state", settings));
        state.add("state", java.lua.entries(game.scripts().state(), null, Set.of()));
        state.add("lastAddress", (long) game.scripts().lua().lastIdentity());
        state.add("services", services(settings));

        OrphanWriter orphanWriter = new OrphanWriter(graph, java);
        Map<MapInstance, Node> visited = new LinkedHashMap<>();
        parts.keySet().forEach(instance -> visited.put(instance, map(instance)));
        List<Node> maps = new ArrayList<>(visited.values());
        kept.maps.forEach(map -> maps.add(orphanWriter.write(map)));
        kept.entities.keySet().stream()
                .filter(standIn ->
                        !Objects.requireNonNull(kept.entities.get(standIn)).flag("removed"))
                .sorted(Comparator.comparingLong(each -> EntityState.of(each).sequence))
                .forEach(graph::include);
        List<Object> changes =
                new ArrayList<>(kept.changes.stream().map(orphanWriter::write).toList());
        do {
            writeRemoved(orphanWriter);
        } while (java.lua.scriptState.catchUp());
        if (!graph.hashes) {
            changes.addAll(0, java.lua.scriptState.changes());
            state.addIfAny("changes", changes)
                    .addIfAny(
                            "modules",
                            Stream.concat(java.lua.scriptState.modules().stream(), kept.modules.stream())
                                    .toList());
        }
        visited.forEach((instance, map) -> map.add(
                "entities",
                Objects.requireNonNull(lines.get(instance)).stream()
                        .sorted(Comparator.comparingLong(EntityLine::serial))
                        .map(EntityLine::text)
                        .toList()));
        return state.add("maps", maps);
    }

    /** Writes what lay too deep and the removed entities that are referred to, each of which may lead to more. */
    private void writeRemoved(OrphanWriter orphanWriter) {
        graph.catchUp();
        for (Entity removed = graph.nextRemoved(); removed != null; removed = graph.nextRemoved()) {
            Node dormant = kept.entities.get(removed);
            if (dormant == null) {
                write(removed);
            } else if (dormant.size() > 0) {
                addLine(removed, orphanWriter.write(dormant));
            }
            graph.catchUp();
        }
    }

    private Node services(Location settings) {
        Map<String, Node> all = new TreeMap<>();
        singletons.stateful().forEach((name, service) -> {
            boolean own = !SavedClass.isOfEngine(service.getClass());
            graph.path.begin(new ValuePath.PathRoot(null, name, own ? JavaSources.of(service.getClass()) : settings));
            all.put(name, java.marked(service));
        });
        kept.services.forEach((name, service) -> all.put(name, new OrphanWriter(graph, java).write(service)));
        Node node = new Node();
        all.forEach(node::addIfAny);
        return node;
    }

    private Node map(MapInstance instance) {
        SceneryRuns runs = new SceneryRuns();
        List<Entity> present = instance.entities().present();
        for (Entity entity : present) {
            if (!write(entity)) {
                addScenery(entity, runs);
            }
        }
        List<Object> standIns = new ArrayList<>();
        instance.placed.vacatedObjects().forEach((id, entity) -> {
            graph.include(entity.api);
            if (!instance.placed.isOwn(id, entity)) {
                standIns.add(List.of((long) id, graph.reference(entity.api)));
            }
        });
        graph.path.begin(new ValuePath.PathRoot(
                null, "the map", instance.tileMap().file().at(0)));
        boolean packs = !graph.hashes && TilePacking.isNeededFor(instance);
        return Node.of("path", instance.path())
                .addIfAny("scenery", runs.written())
                .addIfAny("standIns", standIns)
                .addIfAny("cells", packs ? List.of() : cells(instance))
                .addIfAny(
                        "packed",
                        packs
                                ? new TilePacking(instance, Objects.requireNonNull(parts.get(instance)))
                                        .write(graph.hashes)
                                : List.of())
                .addIfAny(
                        "repainted",
                        instance.placed.repainted().stream()
                                .map(change -> cell(instance, change))
                                .toList())
                .add("tiles", java.marked(instance.cellProperties))
                .addIfAny("fields", java.marked(instance))
                .addIfAny(
                        "archives",
                        instance.archives.stream().map(this::archive).toList());
    }

    /** False for scenery that needs no line. */
    private boolean write(Entity entity) {
        Node line = entities.write(entity);
        TypeDefinition type = EntityState.of(entity).definition;
        if (type != null) {
            types.merge(type, EntityState.of(entity).stopped, Boolean::logicalOr);
        }
        if (line != null) {
            addLine(entity, line);
        }
        return line != null;
    }

    private void addLine(Entity entity, Node line) {
        Objects.requireNonNull(lines.get(EntityState.of(entity).home()))
                .add(new EntityLine(EntityState.of(entity).sequence, graph.condense(line)));
    }

    private void addScenery(Entity entity, SceneryRuns runs) {
        runs.add(EntityState.of(entity));
        if (graph.hashes) {
            graph.addToDigest(StateHash.of(
                    List.of(entity.name(), entity.type(), entity.x(), entity.y(), entity.width(), entity.height())));
        }
    }

    private Node archive(EntityArchive archive) {
        List<@Nullable Object> shared = new ArrayList<>();
        for (Object value : archive.shared) {
            shared.add(
                    value instanceof LuaValue lua
                            ? FunctionWriter.orNull(java.lua.value(lua))
                            : graph.reference((Entity) value));
        }
        return Node.of("data", Base64.getEncoder().encodeToString(archive.data))
                .add("size", (long) archive.size)
                .add("checksum", archive.checksum)
                .addIfAny("shared", shared)
                .addIfAny("events", archive.events)
                .addIfAny("ids", numbers(archive.ids));
    }

    private List<Object> cells(MapInstance instance) {
        List<Object> cells = new ArrayList<>();
        for (CellChange change : instance.tileStore.changes()) {
            List<@Nullable Object> cell = new ArrayList<>(cell(instance, change));
            Tile tile = instance.tileMap().tile(change.gid());
            if (tile != null) {
                cell.add(Objects.requireNonNull(parts.get(instance)).nameOf(tile));
                cell.add((long) (Gid.flags(change.gid()) >>> FLIP_SHIFT));
            }
            cells.add(cell);
        }
        return cells;
    }

    private List<Long> cell(MapInstance instance, CellChange change) {
        return numbers(
                Objects.requireNonNull(parts.get(instance)).numberOf(change.layer()), change.column(), change.row());
    }

    private static List<Long> numbers(long... numbers) {
        return Arrays.stream(numbers).boxed().toList();
    }
}
