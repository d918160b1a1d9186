package dev.tilewright.world.internal.collision;

import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.collision.geometry.Convex;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.LimitException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity's named hitboxes and hurtboxes, and those of others that it has been told they touch. */
public final class Hitboxes {
    static final int MOST = 32;
    private static final int LONGEST_NAME = 100;

    private final EntityState entity;

    /** In the order in which they were first set. */
    @Saved("boxes")
    final List<NamedBox> boxes = new ArrayList<>();

    /** In {@link BoxTouch#ORDER}. */
    @Saved("touches")
    final List<BoxTouch> touches = new ArrayList<>();

    /** From the top left of the picture, before that is flipped or turned. A hitbox strikes, and a hurtbox is struck. */
    record NamedBox(String name, boolean strikes, double x, double y, double width, double height) {}

    record BoxTouch(EntityState other, String own, String theirs) {
        static final Comparator<BoxTouch> ORDER = Comparator.<BoxTouch>comparingLong(touch -> touch.other.sequence)
                .thenComparing(BoxTouch::own)
                .thenComparing(BoxTouch::theirs);
    }

    public Hitboxes(EntityState entity) {
        this.entity = entity;
    }

    /** Adds a box, or changes the one of its name. */
    public void set(String name, boolean strikes, double x, double y, double width, double height) {
        entity.beforeChange();
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw new IllegalArgumentException("a box needs a name of 1 to " + LONGEST_NAME + " characters");
        }
        NamedBox box = new NamedBox(
                name,
                strikes,
                Numbers.coordinate("the x of a box", x),
                Numbers.coordinate("the y of a box", y),
                Numbers.size("the width of a box", width),
                Numbers.size("the height of a box", height));
        int at = indexOf(name);
        if (at >= 0) {
            boxes.set(at, box);
        } else if (boxes.size() < MOST) {
            entity.simulation.costs.memory(64 + 2L * name.length());
            boxes.add(box);
        } else {
            throw new LimitException(entity + " has " + MOST + " hitboxes and hurtboxes, which is the most");
        }
        Collider collider = entity.collider();
        collider.collisions.hitboxes.add(collider);
    }

    public void remove(String name) {
        entity.beforeChange();
        int at = indexOf(name);
        if (at >= 0) {
            boxes.remove(at);
        }
    }

    boolean isIdle() {
        return boxes.isEmpty() && touches.isEmpty();
    }

    /** A box's shape on the map, or null if the sprite has numbers that put it nowhere. */
    @Nullable
    Convex shapeOf(NamedBox box) {
        Point shift = entity.collider().collisions.shapes.shiftOf(entity);
        List<Point> corners = new ArrayList<>(4);
        for (Point corner : new Box(
                        box.x, box.y, Math.max(box.width, Collider.SPECK), Math.max(box.height, Collider.SPECK))
                .corners()) {
            Point posed = SpriteTransform.apply(entity, corner.x(), corner.y());
            if (!SpriteTransform.isSound(posed.x(), posed.y())) {
                return null;
            }
            corners.add(new Point(entity.x() + shift.x() + posed.x(), entity.y() + shift.y() + posed.y()));
        }
        Point one = corners.get(0);
        Point far = corners.get(2);
        return one.y() == corners.get(1).y() && one.x() == corners.get(3).x()
                ? Convex.box(
                        Math.min(one.x(), far.x()),
                        Math.min(one.y(), far.y()),
                        Math.max(one.x(), far.x()),
                        Math.max(one.y(), far.y()))
                : Convex.of(corners);
    }

    private int indexOf(String name) {
        entity.simulation.costs.work(4L * boxes.size());
        for (int i = 0; i < boxes.size(); i++) {
            if (boxes.get(i).name.equals(name)) {
                return i;
            }
        }
        return -1;
    }
}
