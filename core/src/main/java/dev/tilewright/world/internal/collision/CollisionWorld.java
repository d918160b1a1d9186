package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Layer;
import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.collision.geometry.BoxIndex;
import dev.tilewright.world.internal.sim.EntityList;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Plane;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where everything on one plane is. It holds no state of the game: all of it is derived from the maps, each part when it
 * is first needed, and no answer depends on when that was.
 */
public final class CollisionWorld {
    private static final int FEW_SHAPES = 8;
    private static final int STEPS_OF_A_SHAPE = 10;

    final Plane plane;
    final EntityShapes shapes;
    final Overlap overlap = new Overlap(this);
    final Mover mover = new Mover(this);
    final TouchListeners feelers;
    final TouchTracker touches;
    final HitboxTracker hitboxes = new HitboxTracker(this);

    /** While this is set, no work is charged. */
    boolean free;

    private Consumer<Box> tileWatcher = area -> {};
    private final Simulation simulation;
    private final SpatialQueries queries = new SpatialQueries(this);
    private final Carrier carrier = new Carrier(this);
    private final Map<Layer, CollisionFlags> layers = new IdentityHashMap<>();
    private final BoxIndex solids = new BoxIndex();
    private @Nullable BoxIndex everyone;

    /** The slots of those that have moved since {@link #everyone} was last asked for. It catches up only then. */
    private final IntArray outdated = new IntArray();

    private boolean[] isOutdated = new boolean[16];

    /** Those of each map, in the order of the maps, once they have been needed. */
    private TileColliders @Nullable [] terrains;

    private final Map<MapInstance, TileColliders> terrainOf = new IdentityHashMap<>();

    /** Those that are not in the indexes yet. An entity joins its map before it has its properties. */
    private final List<EntityState> newcomers = new ArrayList<>();

    private Collider[] bySlot = new Collider[16];
    private int slotsUsed;
    private int tileVersion;
    private final IntArray freeSlots = new IntArray();
    private final IntArray found = new IntArray();

    /** The list is of the entities that have {@code touch} or {@code leave}. */
    public CollisionWorld(Plane plane, EntityList touchListeners, Simulation simulation) {
        this.plane = plane;
        this.simulation = simulation;
        shapes = new EntityShapes(plane.maps().get(0).tileMap(), layers, simulation.settings.reserved());
        feelers = new TouchListeners(this, touchListeners);
        touches = new TouchTracker(this, touchListeners);
        plane.maps().forEach(this::add);
    }

    /** Takes in a map that has joined the plane. */
    public void add(MapInstance map) {
        CollisionFlags.ofLayers(map, map.tileMap().layers(), CollisionFlags.UNSAID, layers);
        newcomers.addAll(map.entities().states());
        terrains = null;
        tileVersion++;
    }

    /** Lets go of the tiles of a map that has left the plane. */
    public void remove(MapInstance map) {
        map.tileMap().allLayers().forEach(layers::remove);
        TileColliders terrain = terrainOf.remove(map);
        if (terrain != null) {
            terrain.close();
        }
        terrains = null;
    }

    /** Whether a layer makes all that is on it solid. */
    public static boolean isSolid(MapInstance map, Layer layer) {
        return CollisionFlags.of(map, layer).isSolid();
    }

    /** Tells one watcher, in place of any other, of each area of the ground whose tiles change. */
    public void watchTiles(Consumer<Box> watcher) {
        tileWatcher = watcher;
    }

    /** Makes sure that every change so far has been told, and that every later one will be. */
    public void settleTiles() {
        var unused = terrains();
    }

    public SpatialQueries queries() {
        return queries;
    }

    public void add(EntityState entity) {
        newcomers.add(entity);
    }

    @SuppressWarnings("NullAway") // A free slot is never read.
    public void remove(Collider collider) {
        collider.catchUp();
        if (collider.slot >= 0) {
            solids.remove(collider.slot);
            if (everyone != null) {
                everyone.remove(collider.slot);
            }
            feelers.remove(collider);
            bySlot[collider.slot] = null;
            freeSlots.add(collider.slot);
            collider.slot = -1;
        }
    }

    /** Makes the collider of an entity that has none. One that has been removed is in nobody's way. */
    public Collider admit(EntityState entity) {
        Collider collider = new Collider(entity, this);
        if (plane.holds(entity)) {
            collider.slot = freeSlots.isEmpty() ? slotsUsed++ : freeSlots.pop();
            if (collider.slot == bySlot.length) {
                bySlot = Arrays.copyOf(bySlot, 2 * bySlot.length);
                isOutdated = Arrays.copyOf(isOutdated, bySlot.length);
            }
            bySlot[collider.slot] = collider;
        }
        measure(collider);
        hitboxes.admit(collider);
        return collider;
    }

    /** Called after the entities have updated. */
    public void endTick() {
        admitNewcomers();
        touches.endTick();
        admitNewcomers();
        hitboxes.endTick();
    }

    /** Stops following the entities and the map's tiles. */
    public void close() {
        forEachCollider(Collider::catchUp);
        terrainOf.values().forEach(TileColliders::close);
    }

    void measure(Collider collider) {
        BodyState body = collider.body();
        CollisionFlags flags = body == null ? shapes.flagsOf(collider.entity) : CollisionFlags.UNSAID;
        collider.kind = body == null ? flags.kind() : body.kind();
        collider.group = TypeNames.key(body == null ? flags.groupName() : body.group);
        collider.choosy = body != null && body.isChoosy() ? body : null;
        collider.kin = body == null ? "" : body.kinOf(collider);
        collider.setShape(shapes.shapeOf(collider.entity));
        collider.entity.colliderLags = false;
        collider.x = collider.entity.x();
        collider.y = collider.entity.y();
        if (collider.slot >= 0) {
            solids.remove(collider.slot);
            feelers.changed(collider);
            moved(collider, 0, 0);
        }
    }

    /** Follows a change in what its body ignores. */
    void regroup(Collider collider, String kin) {
        collider.kin = kin;
        if (collider.feeler >= 0) {
            feelers.changed(collider);
            feelers.moved(collider);
        }
    }

    /** Its entity will move without telling it. */
    void lag(Collider collider) {
        outdate(collider);
        feelers.lag(collider);
    }

    void moved(Collider collider, double dx, double dy) {
        outdate(collider);
        feelers.moved(collider);
        if (collider.kind != Solidity.OPEN) {
            list(collider, solids);
            if (dx != 0 || dy != 0) {
                carrier.carry(collider, dx, dy);
            }
        }
    }

    TileColliders[] terrains() {
        simulation.tileStores.settle();
        if (terrains == null) {
            terrains = plane.maps().stream()
                    .map(map ->
                            terrainOf.computeIfAbsent(map, key -> new TileColliders(map, layers, this::tilesChanged)))
                    .toArray(TileColliders[]::new);
        }
        return terrains;
    }

    /** A number that changes whenever a tile may have come to be in the way. */
    int tileVersion() {
        simulation.tileStores.settle();
        return tileVersion;
    }

    /** The entities that are in the way somehow. */
    BoxIndex solids() {
        admitNewcomers();
        return solids;
    }

    BoxIndex everyone() {
        admitNewcomers();
        if (everyone == null) {
            BoxIndex index = new BoxIndex();
            forEachCollider(collider -> list(collider, index));
            everyone = index;
        }
        while (outdated.size > 0) {
            int slot = outdated.pop();
            if (bySlot[slot] != null) {
                bySlot[slot].catchUp();
                list(bySlot[slot], everyone);
            }
            isOutdated[slot] = false;
        }
        return everyone;
    }

    void forEachCollider(Consumer<Collider> visitor) {
        for (int slot = 0; slot < slotsUsed; slot++) {
            if (bySlot[slot] != null) {
                bySlot[slot].catchUp();
                visitor.accept(bySlot[slot]);
            }
        }
    }

    /** Whether no entity but the one is in the way anywhere near an area. It may say no in doubt. */
    boolean hasNoOtherSolid(Collider own, double left, double top, double right, double bottom) {
        if (solids().isEmpty()) {
            return true;
        }
        found.clear();
        solids.find(left, top, right, bottom, found);
        return found.size == 0 || (found.size == 1 && found.get(0) == own.slot);
    }

    /** Counts a look at so many shapes as work for the script that has asked. A few are part of what any call costs. */
    void charge(int shapes) {
        if (shapes > FEW_SHAPES && !free) {
            simulation.costs.work((long) STEPS_OF_A_SHAPE * shapes);
        }
    }

    Collider inSlot(int slot) {
        return bySlot[slot];
    }

    /** Adds all but one of those whose hitboxes meet a box, in no fixed order. */
    void gather(double left, double top, double right, double bottom, @Nullable Collider but, Colliders into) {
        found.clear();
        everyone().find(left, top, right, bottom, found);
        charge(found.size);
        int skipped = but == null ? -1 : but.slot;
        for (int i = 0; i < found.size; i++) {
            if (found.get(i) != skipped) {
                into.add(bySlot[found.get(i)]);
            }
        }
    }

    /** Whether neither ignores the other. */
    static boolean notice(Collider one, Collider other) {
        return (one.choosy == null || !one.choosy.ignores(other))
                && (other.choosy == null || !other.choosy.ignores(one));
    }

    void warnOfHeap(int most) {
        simulation.problems.warning(
                "too-many-touches",
                plane.maps().get(0).tileMap().file().at(0),
                "entities overlap in more than " + most + " pairs, so some are not told of it; are they in one heap?");
    }

    private void outdate(Collider collider) {
        if (everyone != null && !isOutdated[collider.slot]) {
            isOutdated[collider.slot] = true;
            outdated.add(collider.slot);
        }
    }

    private void tilesChanged(Box area) {
        tileVersion++;
        tileWatcher.accept(area);
    }

    private void admitNewcomers() {
        if (!newcomers.isEmpty()) {
            for (int i = 0; i < newcomers.size(); i++) {
                if (plane.holds(newcomers.get(i))) {
                    newcomers.get(i).collider();
                }
            }
            newcomers.clear();
        }
    }

    static void list(Collider collider, BoxIndex index) {
        index.put(
                collider.slot,
                collider.x + collider.left,
                collider.y + collider.top,
                collider.farRight(),
                collider.farBottom());
    }
}
