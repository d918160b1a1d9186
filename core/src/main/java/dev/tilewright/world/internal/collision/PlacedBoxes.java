package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.world.internal.collision.geometry.BoxIndex;
import dev.tilewright.world.internal.collision.geometry.Convex;
import java.util.ArrayList;
import java.util.List;

/** The hitboxes or the hurtboxes of a tick, where it leaves them. They are indexed at the first search. */
final class PlacedBoxes {
    final List<PlacedBox> all = new ArrayList<>();

    private final BoxIndex index = new BoxIndex();
    private final IntArray found = new IntArray();
    private final List<PlacedBox> near = new ArrayList<>();
    private boolean indexed;

    /** A named box on the map. */
    record PlacedBox(Collider owner, String name, boolean strikes, Convex shape) {}

    void clear() {
        all.clear();
        indexed = false;
    }

    /** Those that may reach into an area, in their order. The list holds until the next search. */
    List<PlacedBox> find(double left, double top, double right, double bottom) {
        if (!indexed) {
            index();
        }
        found.clear();
        index.find(left, top, right, bottom, found);
        found.sort();
        near.clear();
        for (int i = 0; i < found.size; i++) {
            near.add(all.get(found.get(i)));
        }
        return near;
    }

    private void index() {
        indexed = true;
        for (int i = index.size() - 1; i >= all.size(); i--) {
            index.remove(i);
        }
        for (int i = 0; i < all.size(); i++) {
            Convex shape = all.get(i).shape;
            index.put(i, shape.left, shape.top, shape.right, shape.bottom);
        }
    }
}
