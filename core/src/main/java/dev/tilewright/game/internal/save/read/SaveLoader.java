package dev.tilewright.game.internal.save.read;

import dev.tilewright.game.Game;
import dev.tilewright.game.internal.save.GameVersion;
import dev.tilewright.game.internal.save.SavedBudgets;
import dev.tilewright.game.internal.save.format.FormatException;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.game.internal.save.format.SaveText;
import dev.tilewright.game.internal.save.format.Tags;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.WorldRestorer;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.LongFunction;
import org.jspecify.annotations.Nullable;

/** Makes a new game from a save. Nothing is shared with the game that is being played, so a failure costs nothing. */
public final class SaveLoader {
    private static final String MAPS = "world.maps";
    private static final String SPAWNER = "spawner";
    private static final int DEEPEST_PLAIN = 4;

    private final Node save;

    /** By its id, the maps that each mod which is new to the save has yet to hear of. */
    private final Map<String, List<MapInstance>> unheardOf = new LinkedHashMap<>();

    private final Game game;
    private final World world;
    private final LoadContext loading;
    private final WorldRestorer restorer;
    private final MapStateReader instances;
    private final JavaReader java;
    private final EntityReader entities;
    private final Map<Node, List<Entity>> missingMaps = new LinkedHashMap<>();

    private SaveLoader(Node save, String file, Game game) {
        this.save = save;
        this.game = game;
        world = game.world();
        int count = save.nodes("maps").stream()
                .mapToInt(map -> map.list("entities").size())
                .sum();
        loading = new LoadContext(game, file, new References(save.list("shared"), count));
        loading.edited = SaveText.EDITED.equals(save.get("checksum"));
        restorer = new WorldRestorer(Simulation.of(world));
        instances = new MapStateReader(loading, restorer);
        java = new JavaReader(loading);
        loading.updated = !GameVersion.read(save.node("game"))
                .differencesFrom(GameVersion.of(game))
                .isEmpty();
        entities = new EntityReader(loading, restorer, java, save.node("types"));
    }

    /**
     * The saved game, with every {@code restore} run.
     *
     * @param prepared gives a game of a seed, with its types loaded and no map in play
     * @param file what messages call the save
     * @throws ProblemException if the save is damaged or newer than the engine, or if its map cannot be read
     */
    public static Game load(LongFunction<Game> prepared, byte[] text, String file) {
        SaveLoader loader;
        try {
            Node save = SaveText.read(text, file);
            // Scripts may draw random numbers as they load.
            loader = new SaveLoader(save, file, prepared.apply(save.whole("seed")));
            loader.read();
        } catch (FormatException damage) {
            throw SaveText.damaged(file, damage);
        } catch (OutOfMemoryError e) {
            throw new ProblemException(
                    "large-save", Location.of(file), "the save is too large for the memory that Java has been given");
        }
        return loader.wake();
    }

    private void read() {
        try {
            readMaps();
            loadModules();
            readState();
            keepTheRest();
            findNewMods();
        } catch (ProblemException | FormatException e) {
            throw e;
        } catch (RuntimeException e) {
            // The checksum holds, so this is an edit by hand, which can be wrong in any way.
            FormatException damage = new FormatException(0, "it holds a value that cannot be where it is");
            throw new ProblemException(
                    SaveText.damaged(loading.file, damage).problem().withCause(e));
        }
    }

    private void readMaps() {
        List<Node> missing = new ArrayList<>();
        // It says which maps were created, and how their objects were prepared.
        java.fill(Simulation.of(world).maps, save.node("services").node(MAPS), "the maps");
        for (Node map : save.nodes("maps")) {
            if (!instances.open(map)) {
                missing.add(map);
            }
        }
        MapInstance current = instances.instances().entrySet().stream()
                .filter(instance -> instance.getValue().text("path").equals(save.text("map")))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElseThrow(() -> new ProblemException(
                        "missing-map",
                        Location.of(loading.file),
                        "the save is on the map " + Wording.quote(save.text("map"))
                                + ", which the game does not have; is a mod missing, or is it another game's save?"));
        Simulation.of(world).show(current);
        java.fill(
                Objects.requireNonNull(Simulation.of(world).savedParts().get(SPAWNER)),
                save.node("services").node(SPAWNER),
                "the world");
        instances.instances().forEach(instances::populate);
        missing.forEach(map -> missingMaps.put(map, instances.standInsOf(map, current)));
        instances.instances().forEach(instances::link);
        instances.instances().forEach((instance, map) -> {
            // An archived map gets its additions when it is unpacked.
            if (map.has("archives")) {
                restorer.assignGivenTypes(instance);
            } else {
                restorer.populateAdditions(instance);
            }
        });
    }

    /** One that looks at the game as it loads finds the plain values of {@code world.state}, and its spawns are undone. */
    private void loadModules() {
        List<Node> batches = save.nodes("modules");
        if (batches.stream().noneMatch(batch -> batch.flag("sawPlay"))) {
            java.lua.scriptState.loadModules(batches);
            return;
        }
        game.scripts().state().empty();
        java.lua.fill(game.scripts().state(), plain(save.get("state"), 0));
        Simulation simulation = Simulation.of(world);
        Node spawner =
                Node.of("lastId", simulation.spawner.lastId()).add("lastSequence", simulation.spawner.lastSequence());
        java.lua.scriptState.loadModules(batches);
        game.scripts().forEachEntity(entity -> {
            if (EntityState.of(entity).sequence > spawner.whole("lastSequence")) {
                entity.remove();
            }
        });
        java.fill(simulation.spawner, spawner, "the world");
    }

    /** Without functions and all else that a script has to be there for. */
    private @Nullable Object plain(@Nullable Object written, int depth) {
        if (written instanceof List<?> items) {
            return items.stream()
                    .<@Nullable Object>map(item -> plain(item, depth + 1))
                    .toList();
        }
        if (!(written instanceof Node node) || node.is(Tags.ENTITY) || node.is(Tags.NUMBER)) {
            return written;
        }
        if (depth > DEEPEST_PLAIN) {
            return null;
        }
        if (node.is(Tags.SHARED)) {
            return plain(loading.references.contents(loading.references.indexOf(node)), depth + 1);
        }
        Node copy = new Node();
        for (int i = 0; i < node.size() && (!node.name(0).startsWith("$") || node.is(Tags.LIST)); i++) {
            if (!node.name(i).startsWith("$") || node.name(i).equals(Tags.LIST)) {
                copy.add(node.name(i), plain(node.value(i), depth + 1));
            }
        }
        return copy;
    }

    private void readState() {
        instances.revived.forEach(line -> entities.readProperties(line.entity(), line.node()));
        game.scripts().state().empty();
        java.lua.fill(game.scripts().state(), save.get("state"));
        instances.revived.forEach(line -> entities.readState(line.entity(), line.node()));
        instances.instances().forEach((instance, map) -> {
            java.fill(instance.cellProperties, map.node("tiles"), "the tiles");
            java.fill(instance, map.node("fields"), "a map");
            instance.archives = ArchiveReader.ofSave(map, loading, java.lua);
        });
        Node services = save.node("services");
        loading.singletons().stateful().forEach((name, service) -> {
            // The spawner has counted on since it was read, for the objects that are new.
            if (!name.equals(SPAWNER) && !name.equals(MAPS)) {
                java.fill(service, services.node(name), name);
            }
        });
        java.lua.scriptState.read(save.nodes("changes"));
        loading.references.catchUp();
        java.lua.scriptState.apply();
        java.lua.coroutines.finish();
        java.lua.scriptState.keepFreshCoroutines();
        instances.revived.forEach(line -> entities.adapt(line.entity(), line.node()));
        // Again, since a module that was loaded for its class may have drawn random numbers.
        java.fill(Simulation.of(world), services.node("world"), "the world");
        if (!loading.updated) {
            SavedBudgets.read(game, save.node("budgets"), (part, fields) -> java.fill(part, fields, "a budget"));
        }
        game.scripts().lua().setLastIdentity((int) save.whole("lastAddress"));
    }

    private void keepTheRest() {
        OrphanCollector collector = new OrphanCollector(loading, save.node("types"));
        collector.ofMissingTypes(instances.dormant);
        instances.displaced.forEach(collector::entity);
        missingMaps.forEach(collector::map);
        collector.ofMissingScripts(java.lua.scriptState);
        Node services = save.node("services");
        for (int i = 0; i < services.size(); i++) {
            if (loading.singletons().find(services.name(i)) == null) {
                collector.service(services.name(i), services.node(services.name(i)));
            }
        }
    }

    private void findNewMods() {
        List<MapInstance> loaded = instances.instances().keySet().stream()
                .filter(map -> !map.holdsSystems() && map.simulation.maps.isLoaded(map))
                .toList();
        List<String> paths = loaded.stream().map(MapInstance::path).toList();
        Map<String, List<String>> heard = game.orphans().mods;
        Node types = save.node("types");
        // Version 1 tells of a mod that was missing only by its types.
        for (int i = 0; i < types.size() && save.whole("version") == 1; i++) {
            heard.put(types.node(types.name(i)).text("mod"), paths);
        }
        heard.remove("");
        Node absent = save.node("absentMods");
        for (int i = 0; i < absent.size(); i++) {
            heard.put(absent.name(i), absent.texts(absent.name(i)));
        }
        GameVersion.read(save.node("game")).mods().keySet().forEach(mod -> heard.put(mod, paths));
        for (String mod : game.mods().versions().keySet()) {
            List<String> known = Objects.requireNonNullElse(heard.remove(mod), List.of());
            unheardOf.put(
                    mod,
                    loaded.stream()
                            .filter(map ->
                                    !known.contains(map.path()) && game.setup().greetsNewMods())
                            .toList());
        }
    }

    /** Only now does the game's own code see the world. */
    private Game wake() {
        restorer.settle();
        entities.wake(instances.revived);
        Simulation.of(world).startNewcomers();
        java.lua.scriptState.applyAfterRestore();
        unheardOf.forEach((mod, maps) ->
                maps.forEach(map -> map.simulation.onMap(map, () -> game.mods().mapLoaded(mod, map.path()))));
        loading.warnings.forEach(game.problems()::report);
        Simulation.of(world).archiver.warmUp();
        return game;
    }
}
