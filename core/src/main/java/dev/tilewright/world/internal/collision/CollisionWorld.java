package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.Layer;
import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.collision.geometry.BoxIndex;
import dev.tilewright.world.internal.sim.EntityList;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Where everything on one map is. It holds no state of the game: all of it is derived from the map, each part when it
 * is first needed, and no answer depends on when that was.
 */
public final class CollisionWorld {
    private static final int FEW_SHAPES = 8;
    private static final int STEPS_OF_A_SHAPE = 10;

    final MapInstance instance;
    final EntityShapes shapes;
    final Overlap overlap = new Overlap(this);
    final Mover mover = new Mover(this);
    final TouchTracker touches;

    private final Problems problems;
    private final SpatialQueries queries = new SpatialQueries(this);
    private final Carrier carrier = new Carrier(this);
    private final Map<Layer, CollisionFlags> layers = new IdentityHashMap<>();
    private final BoxIndex solids = new BoxIndex();
    private @Nullable BoxIndex everyone;
    private @Nullable Neighbors neighbors;
    private @Nullable TileColliders terrain;

    /** Those that are not in the indexes yet. An entity joins its map before it has its properties. */
    private final List<EntityState> newcomers = new ArrayList<>();

    private Collider[] bySlot = new Collider[16];
    private int slotsUsed;
    private final IntArray freeSlots = new IntArray();
    private final IntArray found = new IntArray();

    /** The list is of the entities that have {@code touch} or {@code leave}. */
    public CollisionWorld(MapInstance instance, EntityList touchListeners, Problems problems) {
        this.instance = instance;
        this.problems = problems;
        CollisionFlags.ofLayers(instance.tileMap().layers(), CollisionFlags.UNSAID, layers);
        shapes = new EntityShapes(instance.tileMap(), layers);
        touches = new TouchTracker(this, touchListeners);
        newcomers.addAll(instance.entities().states());
    }

    public SpatialQueries queries() {
        return queries;
    }

    public void add(EntityState entity) {
        newcomers.add(entity);
    }

    @SuppressWarnings("NullAway") // A free slot is never read.
    public void remove(Collider collider) {
        if (collider.slot >= 0) {
            solids.remove(collider.slot);
            if (everyone != null) {
                everyone.remove(collider.slot);
            }
            if (neighbors != null) {
                neighbors.changed(collider);
            }
            bySlot[collider.slot] = null;
            freeSlots.add(collider.slot);
            collider.slot = -1;
        }
    }

    /** Makes the collider of an entity that has none. One that has been removed is in nobody's way. */
    public Collider admit(EntityState entity) {
        Collider collider = new Collider(entity, this);
        if (instance.holds(entity)) {
            collider.slot = freeSlots.isEmpty() ? slotsUsed++ : freeSlots.pop();
            if (collider.slot == bySlot.length) {
                bySlot = Arrays.copyOf(bySlot, 2 * bySlot.length);
            }
            bySlot[collider.slot] = collider;
        }
        measure(collider);
        BodyState body = collider.body();
        if (body != null && !body.overlaps.isEmpty()) {
            touches.engage(collider);
        }
        return collider;
    }

    /** Called after the entities have updated. */
    public void endTick() {
        admitNewcomers();
        touches.endTick();
    }

    /** Stops following the map's tiles. */
    public void close() {
        if (terrain != null) {
            instance.tiles().unwatch(terrain);
        }
    }

    void measure(Collider collider) {
        BodyState body = collider.body();
        CollisionFlags traits = body == null ? shapes.traitsOf(collider.entity) : CollisionFlags.UNSAID;
        collider.kind = body == null ? traits.kind() : body.kind();
        collider.group = TypeNames.key(body == null ? traits.groupName() : body.group);
        collider.choosy = body != null && body.isChoosy() ? body : null;
        collider.setShape(shapes.shapeOf(collider.entity));
        collider.x = collider.entity.x();
        collider.y = collider.entity.y();
        if (collider.slot >= 0) {
            solids.remove(collider.slot);
            if (neighbors != null) {
                neighbors.changed(collider);
            }
            moved(collider, 0, 0);
        }
    }

    void moved(Collider collider, double dx, double dy) {
        if (everyone != null) {
            list(collider, everyone);
        }
        if (neighbors != null) {
            neighbors.moved(collider);
        }
        if (collider.kind != Solidity.OPEN) {
            list(collider, solids);
            if (dx != 0 || dy != 0) {
                carrier.carry(collider, dx, dy);
            }
        }
    }

    TileColliders terrain() {
        if (terrain == null) {
            terrain = new TileColliders(instance.tileMap(), instance.tiles(), layers);
            instance.tiles().watch(terrain);
        }
        return terrain;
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
        return everyone;
    }

    Neighbors neighbors(EntityList touchListeners) {
        admitNewcomers();
        if (neighbors == null) {
            neighbors = new Neighbors(this, touchListeners);
        }
        return neighbors;
    }

    void forEachCollider(Consumer<Collider> visitor) {
        for (int slot = 0; slot < slotsUsed; slot++) {
            if (bySlot[slot] != null) {
                visitor.accept(bySlot[slot]);
            }
        }
    }

    /** Whether no solid but an entity's own is anywhere near an area. It may say no in doubt. */
    boolean isClear(Collider own, double left, double top, double right, double bottom) {
        if (!terrain().isClear(left, top, right, bottom)) {
            return false;
        }
        if (solids().isEmpty()) {
            return true;
        }
        found.clear();
        solids.find(left, top, right, bottom, found);
        return found.size == 0 || (found.size == 1 && found.get(0) == own.slot);
    }

    /** Counts a look at so many shapes as work for the script that has asked. A few are part of what any call costs. */
    void charge(int shapes) {
        if (shapes > FEW_SHAPES) {
            instance.costs().work((long) STEPS_OF_A_SHAPE * shapes);
        }
    }

    Collider inSlot(int slot) {
        return bySlot[slot];
    }

    /** Adds all but one of those whose hit boxes meet a box, in no fixed order. */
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

    /** Fills an empty list with those of the given slots that an entity touches, in the order of spawning. */
    void overlapping(Collider collider, IntArray slots, Colliders into) {
        for (int i = 0; i < slots.size; i++) {
            Collider other = bySlot[slots.get(i)];
            if (collider.overlaps(other) && notice(collider, other)) {
                into.add(other);
            }
        }
        into.sortFrom(0);
    }

    /** Whether neither ignores the other. */
    static boolean notice(Collider one, Collider other) {
        return (one.choosy == null || !one.choosy.ignores(other))
                && (other.choosy == null || !other.choosy.ignores(one));
    }

    void warnOfHeap(int most) {
        problems.warning(
                "too-many-touches",
                instance.tileMap().file().at(0),
                "entities overlap in more than " + most + " pairs, so some are not told of it; are they in one heap?");
    }

    private void admitNewcomers() {
        if (!newcomers.isEmpty()) {
            for (int i = 0; i < newcomers.size(); i++) {
                if (instance.holds(newcomers.get(i))) {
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
