package dev.tilewright.world.internal.sim;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.MapWorld;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.internal.MapCopies;
import dev.tilewright.world.Saved;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.state.Restorable;
import dev.tilewright.world.internal.types.Hook;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The maps that a game has met, by path. A map is first opened, which reads it, and then loaded, which lets the systems
 * prepare it and makes its entities.
 */
public final class MapRegistry implements Restorable {
    /** The most cells that a created map may have each way. */
    private static final int LONGEST_SIDE = 1 << 20;

    /** So many views of created maps that are gone are kept, since scripts may still hold them. */
    private static final int SPARE_VIEWS = 4096;

    private static final int LONGEST_NAME = 200;
    private static final int STEPS_OF_AN_OBJECT = 500;

    /** Is told the path of each map whose entities have just had their {@code init}. */
    public Consumer<String> onLoad = map -> {};

    final MapSource source;
    final MapCache cache = new MapCache(this::readAgain);
    private final Simulation simulation;
    private final Map<String, World> views = new LinkedHashMap<>();

    @InSnapshots
    private final Map<String, MapInstance> open = new LinkedHashMap<>();

    @Saved("created")
    private final Map<String, Blueprint> created = new TreeMap<>();

    /** The maps that are open and not loaded. */
    @Saved("unloaded")
    private final Set<String> unloaded = new TreeSet<>();

    @Saved("edits")
    private final Map<String, MapEdits> edits = new TreeMap<>();

    private final MapEdits unedited = new MapEdits();

    /** How a script has made a map. {@code like} is a file. */
    private record Blueprint(String like, int width, int height) {}

    MapRegistry(Simulation simulation, MapSource source) {
        this.simulation = simulation;
        this.source = source;
    }

    /** Every map that is open, in the order they were first read, and the one that holds the systems. */
    public Collection<MapInstance> all() {
        return Collections.unmodifiableCollection(open.values());
    }

    /** The map of exactly that path, if it is open. */
    public @Nullable MapInstance get(String path) {
        return open.get(path);
    }

    /** A map's path as the game spells it, if there is such a map. */
    public Optional<String> find(String map) {
        return created.containsKey(map) ? Optional.of(map) : source.find(map);
    }

    /** Where a door on one map leads. A file property is a path from the game's folder. Plain text may also be from that map's, or lack its ending. */
    public @Nullable String resolve(String from, String map) {
        String folder = from.substring(0, from.lastIndexOf('/') + 1);
        return Stream.of(map, folder + map, folder + map + ".tmx", folder + map + ".tmj")
                .map(this::find)
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(null);
    }

    /** The end of a message about a path that is no map's, which suggests the nearest one. */
    public String suggestionFor(String map) {
        simulation.costs.work(CostMeter.FILE_SEARCH);
        return GamePaths.didYouMean(map, source.paths());
    }

    /** As {@link #find}, for a script, to which a wrong path is thrown back. */
    public String require(String map) {
        if (open.containsKey(map) && !map.equals(Systems.MAP)) {
            return map;
        }
        simulation.costs.work(CostMeter.FILE_SEARCH);
        return find(map)
                .orElseThrow(() -> new IllegalArgumentException(
                        "there is no map " + Wording.quote(map) + "; paths are from the game's folder"));
    }

    /** The API of one map, whichever entity uses it. */
    public World view(String path) {
        return views.computeIfAbsent(path, key -> new World(simulation, key));
    }

    /** The views that have been given out, by path. */
    public Map<String, World> views() {
        return Collections.unmodifiableMap(views);
    }

    public boolean isLoaded(MapInstance map) {
        return !unloaded.contains(map.path());
    }

    /** The entity on any map that has a negative id. */
    public @Nullable EntityState withId(long id) {
        simulation.costs.work(10L * open.size());
        return List.copyOf(open.values()).stream()
                .map(map -> {
                    simulation.unpacker.unpackId(map, id);
                    return map.members.withId(id);
                })
                .filter(Objects::nonNull)
                .findFirst()
                .orElse(null);
    }

    /** Opens a map for a save to fill. Null if the game has no such map any more. */
    public @Nullable MapInstance reopen(String map) {
        Blueprint blueprint = created.get(map);
        if (blueprint != null && source.find(blueprint.like).isEmpty()) {
            return null;
        }
        String path = map.equals(Systems.MAP) ? map : find(map).orElse(null);
        MapInstance instance = path == null ? null : instance(path);
        if (instance != null) {
            cache.idle(instance);
        }
        return instance;
    }

    /** The map at an exact path, with no entities if it is new. One that cannot be read is thrown. */
    public MapInstance open(String path) {
        MapInstance map = open.get(path);
        if (map == null) {
            map = instance(path);
            unloaded.add(path);
            cache.idle(map);
        }
        return map;
    }

    /** The map at an exact path, with its entities. Those who travel with the player stand for their counterparts. */
    public MapInstance load(String path) {
        MapInstance map = open.get(path);
        if (map == null || !isLoaded(map)) {
            simulation.checkMayChange();
            map = open(path);
            prepare(map);
            MapInstance loaded = map;
            Counterparts.of(simulation.transitions.travellers(), map.tileMap())
                    .forEach((traveller, object) -> loaded.placed.standInFor(object.id(), traveller));
            populate(map);
            simulation.active.admit(map);
        }
        simulation.unpacker.use(map);
        return map;
    }

    /** Makes a map with no tiles, whose grid, layers and tilesets are those of another. */
    public MapInstance create(String name, String like, int width, int height) {
        if (name.isBlank() || name.length() > LONGEST_NAME || name.equals(Systems.MAP)) {
            throw new IllegalArgumentException(
                    "the name of a map must be 1 to " + LONGEST_NAME + " characters of text");
        }
        if (find(name).isPresent()) {
            throw new IllegalArgumentException("there is a map " + Wording.quote(name) + " already"
                    + (created.containsKey(name) ? "; forget it first" : ""));
        }
        if (width < 1 || height < 1 || width > LONGEST_SIDE || height > LONGEST_SIDE) {
            throw new IllegalArgumentException("a map's width and height must be from 1 to " + LONGEST_SIDE
                    + " cells, but are " + width + " and " + height);
        }
        int most = simulation.costs.share(simulation.limits.maps());
        if (created.size() >= most) {
            throw new LimitException(most + " maps have been created; forget some, or raise limits.maps");
        }
        String file = created.containsKey(like) ? created.get(like).like : like;
        // Entities that outlast the new map find their tiles in this one.
        open(file);
        created.put(name, new Blueprint(file, width, height));
        return load(name);
    }

    /** A map as play sees it: made by its blueprint, at its place in a seamless world, and with its objects prepared. */
    public TileMap read(String path, Function<String, TileMap> files) {
        Blueprint blueprint = created.get(path);
        if (blueprint != null) {
            return MapCopies.blank(
                    files.apply(blueprint.like), GameFile.virtual(path), blueprint.width, blueprint.height);
        }
        if (path.equals(Systems.MAP)) {
            return MapCopies.nothing(GameFile.virtual(path));
        }
        TileMap map = files.apply(path);
        MapWorld world = seamlessWorldOf(path);
        Box place = world == null
                ? null
                : world.placeOf(map.file()).map(MapWorld.Place::box).orElse(null);
        return withEdits(place == null ? map : MapCopies.placedAt(map, place.x(), place.y()));
    }

    /** The world whose maps are one plane with this one, if there is such. */
    public @Nullable MapWorld seamlessWorldOf(String path) {
        return simulation.settings.seamless() ? worldOf(path) : null;
    }

    /** The Tiled world that a map lies in, if any. */
    public @Nullable MapWorld worldOf(String path) {
        return created.containsKey(path) || path.equals(Systems.MAP)
                ? null
                : source.worldOf(path).orElse(null);
    }

    /** What scripts have said about a map, for them to say more. */
    public MapEdits edit(MapInstance map) {
        simulation.checkMayChange();
        return edits.computeIfAbsent(map.path(), path -> new MapEdits());
    }

    /** Counts memory that a map's edits are about to take, and throws if that is too much. */
    public void charge(MapInstance map, long bytes) {
        checkRoom(bytes);
        edit(map).bytes += bytes;
    }

    @Override
    public void restored() {
        open.values().forEach(map -> map.layers.forget());
    }

    /** What scripts have said about a map, to be read only. */
    MapEdits editsOf(String path) {
        return edits.getOrDefault(path, unedited);
    }

    /** Throws unless the changes to all maps may take so many more bytes. */
    void checkRoom(long more) {
        long bytes = more;
        for (MapInstance map : open.values()) {
            bytes += map.tileStore.bytes() + map.cellProperties.bytes() + map.edits().bytes;
        }
        simulation.costs.work(20L * (open.size() - 1));
        int kilobytes = simulation.costs.share((int) (simulation.settings.tileMemory() >> 10));
        if (bytes >> 10 >= kilobytes) {
            throw new LimitException("changed tiles take " + (kilobytes >> 10)
                    + " MB, which is the limit; forget some maps, or raise limits.tileMemory");
        }
    }

    /** An object with the changes that have been noted so far. */
    public MapObject edited(String path, MapObject object) {
        MapEdits.ObjectEdit edit = editsOf(path).objects.get(Integer.toString(object.id()));
        return edit == null ? object : edit.applyTo(object);
    }

    /** Drops all that play has done to a map on which the player is not. A created map is then gone. */
    void forget(MapInstance map) {
        String path = map.path();
        simulation.active.dismiss(map);
        boolean edited = !editsOf(path).objects.isEmpty();
        edits.remove(path);
        map.reset(edited ? read(path, source::read) : map.tileMap());
        if (created.remove(path) != null) {
            open.remove(path);
            unloaded.remove(path);
            if (views.size() > open.size() + SPARE_VIEWS) {
                views.keySet().stream()
                        .filter(name -> !open.containsKey(name))
                        .findFirst()
                        .ifPresent(views::remove);
            }
        } else {
            unloaded.add(path);
        }
    }

    boolean isCreated(String path) {
        return created.containsKey(path);
    }

    /** The first step of loading. */
    void prepare(MapInstance map) {
        unloaded.remove(map.path());
        simulation.costs.work(CostMeter.FILE_SEARCH
                + (long) STEPS_OF_AN_OBJECT * map.tileMap().objects().size());
        map.sleptAt = simulation.time();
        map.preparing = true;
        simulation.onMap(map, () -> simulation.systems.tell("prepare", map.path()));
        map.preparing = false;
        map.tileStore.borders.joinTerrain();
        if (!map.edits().objects.isEmpty()) {
            map.replaceObjects(withEdits(map.tileMap()));
        }
    }

    /** The second step of loading. */
    void populate(MapInstance map) {
        simulation.onMap(map, () -> {
            new MapPopulator(simulation, map)
                    .populate()
                    .forEach(entity -> simulation.guard.run(entity, Hook.INIT, null));
            onLoad.accept(map.path());
        });
    }

    MapInstance instance(String path) {
        MapInstance map = open.get(path);
        if (map == null) {
            map = new MapInstance(read(path, this::readOrReuse), simulation);
            open.put(path, map);
        }
        return map;
    }

    /** A map that a new one is like is open already, and need not be read again unless it has been moved. */
    private TileMap readOrReuse(String file) {
        MapInstance known = open.get(file);
        return known != null && known.world() == null ? known.tileMap() : source.read(file);
    }

    private TileMap withEdits(TileMap map) {
        String path = map.file().path();
        return !editsOf(path).objects.isEmpty() ? MapCopies.withObjects(map, object -> edited(path, object)) : map;
    }

    private @Nullable TileMap readAgain(MapInstance map) {
        try {
            return read(map.path(), source::read);
        } catch (ProblemException e) {
            simulation.problems.report(e.problem());
            return null;
        }
    }
}
