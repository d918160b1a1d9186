package dev.tilewright.render.world;

import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.light.TiledAppearances;
import dev.tilewright.render.map.MapView;
import dev.tilewright.render.map.ObjectPainter;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** The objects of a layer that are still as the map has them. Those out of sight cost a frame nothing. */
final class StaticObjects {
    private final boolean byHand;

    /** From the back to the front. */
    private final List<StaticObject> staticObjects;

    /** The objects whose rank is not that of their feet. */
    private final Map<EntityState, StaticObject> pinned = new IdentityHashMap<>();

    private final CullingGrid grid = new CullingGrid();
    private final BitSet found;
    private final IntConsumer finder;
    private final List<StaticObject> near = new ArrayList<>();

    // The cells of the grid that were last searched.
    private int left = 1;
    private int top;
    private int right;
    private int bottom;

    private StaticObjects(List<StaticObject> ranked, boolean byHand) {
        this.byHand = byHand;
        ranked.stream()
                .filter(staticObject -> staticObject.rank() != StaticObject.rankOf(staticObject.feet()))
                .forEach(staticObject -> pinned.put(staticObject.entity(), staticObject));
        staticObjects = ranked.stream()
                .filter(staticObject -> ObjectPainter.shows(staticObject.object()) && !staticObject.entity().lively)
                .sorted(Comparator.comparingLong(StaticObject::rank).thenComparingLong(StaticObject::sequence))
                .toList();
        staticObjects.forEach(staticObject -> grid.add(staticObject.bounds()));
        found = new BitSet(staticObjects.size());
        finder = found::set;
    }

    static StaticObjects none() {
        return new StaticObjects(List.of(), false);
    }

    static StaticObjects of(
            ObjectLayer layer,
            MapView view,
            TiledAppearances appearances,
            Function<MapObject, @Nullable Entity> entities) {
        ObjectPainter objects = view.objects();
        List<StaticObject> staticObjects = new ArrayList<>();
        for (MapObject object : objects.inOrder(layer)) {
            Entity entity = entities.apply(object);
            if (entity != null && (!layer.topDown() || ObjectPainter.shows(object))) {
                double feet = objects.feet(object);
                QuadTransform at = objects.stillPlace(object);
                staticObjects.add(new StaticObject(
                        object,
                        EntityState.of(entity),
                        appearances.of(object.properties()).effects(),
                        objects.bounds(object),
                        at == null
                                ? null
                                : new StaticObject.StillTile(
                                        object.tile().orElseThrow(), at, Colors.fade(Colors.WHITE, object.opacity())),
                        feet,
                        StaticObject.rankOf(feet)));
            }
        }
        return new StaticObjects(
                layer.topDown() ? DrawOrder.byFeet(staticObjects) : DrawOrder.byHand(staticObjects), !layer.topDown());
    }

    boolean isEmpty() {
        return staticObjects.isEmpty();
    }

    /** The rank of an entity of this layer. It keeps the place that it has in Tiled for as long as that is right. */
    long rank(EntityState entity, double feet) {
        StaticObject staticObject = pinned.isEmpty() ? null : pinned.get(entity);
        return staticObject != null && (byHand || Math.abs(staticObject.feet() - feet) < 1e-6)
                ? staticObject.rank()
                : StaticObject.rankOf(feet);
    }

    /** What may be in sight, from the back to the front. It is valid until the next call. */
    List<StaticObject> near(QuadBatch batch) {
        if (!staticObjects.isEmpty()) {
            search(
                    CullingGrid.cell(batch.left()),
                    CullingGrid.cell(batch.top()),
                    CullingGrid.cell(batch.right()),
                    CullingGrid.cell(batch.bottom()));
            dropLively();
        }
        return near;
    }

    private void search(int newLeft, int newTop, int newRight, int newBottom) {
        if (left == newLeft && top == newTop && right == newRight && bottom == newBottom) {
            return;
        }
        left = newLeft;
        top = newTop;
        right = newRight;
        bottom = newBottom;
        found.clear();
        grid.find(left, top, right, bottom, Integer.MAX_VALUE, finder);
        near.clear();
        for (int i = found.nextSetBit(0); i >= 0; i = found.nextSetBit(i + 1)) {
            near.add(staticObjects.get(i));
        }
    }

    /** What the game has moved, restyled or removed is scenery no more. */
    private void dropLively() {
        int kept = 0;
        for (int i = 0; i < near.size(); i++) {
            if (!near.get(i).entity().lively) {
                near.set(kept++, near.get(i));
            }
        }
        while (near.size() > kept) {
            near.remove(near.size() - 1);
        }
    }
}
