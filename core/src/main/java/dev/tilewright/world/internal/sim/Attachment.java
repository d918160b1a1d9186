package dev.tilewright.world.internal.sim;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.collision.SpriteTransform;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What an entity is attached to, and what is attached to it. Children move in the very call that moves their parent. */
public final class Attachment {
    private static final int DEEPEST = 16;
    private static final int MOST_CHILDREN = 1024;
    private static final int STEPS_OF_A_CHILD = 60;

    private final EntityState entity;

    @Saved("parent")
    private @Nullable EntityState parent;

    @Saved("children")
    private final List<EntityState> children = new ArrayList<>();

    /** Its middle, from the parent's top left. */
    @Saved("x")
    private double x;

    @Saved("y")
    private double y;

    /** Whether that is a point of the parent's picture, which flips and turns with it. */
    @Saved("onPicture")
    private boolean onPicture;

    public Attachment(EntityState entity) {
        this.entity = entity;
    }

    /** Whether one of two entities hangs from the other, or both from a third. */
    public static boolean joins(EntityState one, EntityState other) {
        return one.attachment != null && other.attachment != null && rootOf(one) == rootOf(other);
    }

    public static @Nullable EntityState parentOf(EntityState entity) {
        return entity.attachment == null ? null : entity.attachment.parent;
    }

    public List<EntityState> children() {
        return children;
    }

    /** Attaches it where it is. */
    public void attach(EntityState to) {
        attach(to, entity.x() + entity.width() / 2 - to.x(), entity.y() + entity.height() / 2 - to.y(), false);
    }

    public void attach(EntityState to, double atX, double atY, boolean picture) {
        entity.beforeChange();
        Numbers.coordinate("the x of attach", atX);
        Numbers.coordinate("the y of attach", atY);
        boolean isNew = to != parent;
        if (isNew) {
            checkMayJoin(to);
            detach();
            to.beforeChange();
            to.attachment().children.add(entity);
            entity.simulation.attachments.add(to);
            parent = to;
            entity.map.members.enlist(entity);
        }
        x = atX;
        y = atY;
        onPicture = picture;
        place(to, isNew && picture);
    }

    public void detach() {
        if (parent != null) {
            List<EntityState> siblings = parent.attachment().children;
            entity.simulation.costs.work(siblings.size());
            siblings.remove(entity);
            parent = null;
            entity.map.members.enlist(entity);
        }
    }

    /** Lets go of both ends, for the entity has been removed. */
    void release() {
        detach();
        while (!children.isEmpty()) {
            children.get(0).attachment().detach();
        }
    }

    /** Puts the children where they belong. */
    void placeChildren(boolean jumped) {
        entity.simulation.costs.work((long) STEPS_OF_A_CHILD * children.size());
        for (int i = 0; i < children.size(); i++) {
            children.get(i).attachment().place(entity, jumped);
        }
    }

    void place(EntityState on, boolean jumped) {
        // One that travels with its parent may not have arrived yet.
        if (entity.map == null || entity.map.plane != on.map.plane) {
            return;
        }
        Point at = onPicture ? SpriteTransform.apply(on, x, y) : new Point(x, y);
        double toX = on.x() + at.x() - entity.width() / 2;
        double toY = on.y() + at.y() - entity.height() / 2;
        if (onPicture) {
            entity.sprite().flipX = on.sprite().flipX;
            entity.sprite().flipY = on.sprite().flipY;
        }
        if (!SpriteTransform.isSound(toX, toY)) {
            return;
        }
        if (jumped) {
            entity.teleport(toX, toY);
        } else if (toX != entity.x() || toY != entity.y()) {
            entity.moveTo(toX, toY);
        }
    }

    private void checkMayJoin(EntityState to) {
        if (to.removed || entity.removed) {
            throw new IllegalArgumentException((to.removed ? to : entity) + " has been removed");
        }
        if (to.map.holdsSystems() || entity.map.holdsSystems()) {
            throw new IllegalArgumentException(
                    "a system is on no map, so nothing can be attached to it, nor it to anything");
        }
        int depth = height();
        for (EntityState above = to; above != null; above = parentOf(above), depth++) {
            if (above == entity) {
                throw new IllegalArgumentException(
                        entity + " cannot be attached to itself or to what is attached to it");
            }
        }
        if (depth > DEEPEST || to.attachment().children.size() >= MOST_CHILDREN) {
            throw new LimitException(
                    "attachments may be " + DEEPEST + " deep, and an entity may have " + MOST_CHILDREN);
        }
    }

    private int height() {
        entity.simulation.costs.work(4L * children.size());
        int height = 0;
        for (EntityState child : children) {
            height = Math.max(height, 1 + child.attachment().height());
        }
        return height;
    }

    public static EntityState rootOf(EntityState entity) {
        EntityState parent = parentOf(entity);
        return parent == null ? entity : rootOf(parent);
    }
}
