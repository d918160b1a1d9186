package dev.tilewright.world.internal.collision;

import dev.tilewright.tiled.Box;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.collision.geometry.Convex;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An entity's real shape, and its entry in a {@link CollisionWorld}. It is all derived from the entity, so it is not saved. */
public final class Collider extends Obstacle {
    /** The size that a point or a line has for overlaps, so that it is inside a box whose top left edges it is on. */
    static final double SPECK = 1e-5;

    public final EntityState entity;
    final CollisionWorld collisions;
    final long sequence;

    /** Its number in the indexes, or -1 once it has left them. */
    int slot = -1;

    /** The hitbox, from the entity's top left. */
    public double left;

    public double top;
    public double right;
    public double bottom;

    Convex[] pieces = {};

    /** Whether the shape is just the hitbox. */
    boolean plain;

    /** Whether it is moving its riders, who must neither move it in turn nor be stopped by it. */
    boolean carrying;

    /** Its body, if that treats some groups differently. */
    @Nullable
    BodyState choosy;

    /** Whether a move that meets nothing changes nothing in its body, which then need not be looked at. */
    boolean adrift;

    /** Its number among the {@link TouchListeners}, or -1. */
    int feeler = -1;

    boolean inBroadPhase;

    /** A group or type that it both belongs to and ignores, or the empty text. */
    String kin = "";

    /** Whether the {@link HitboxTracker} lists it. */
    boolean hasNamedBoxes;

    /** Scratch for sorting: when a fast mover flies into it. */
    double entry;

    // An area around it that had no tile in the way at that version of the tiles. Most moves stay within it.
    private float clearLeft = Float.POSITIVE_INFINITY;
    private float clearTop;
    private float clearRight;
    private float clearBottom;
    private int clearVersion;

    Collider(EntityState entity, CollisionWorld collisions) {
        this.entity = entity;
        this.collisions = collisions;
        sequence = entity.sequence;
    }

    /** Follows the entity to its new place. Unless it has jumped there, it takes along what rides on it. */
    public void moveTo(double toX, double toY, boolean jumped) {
        double dx = toX - x;
        double dy = toY - y;
        x = toX;
        y = toY;
        if (slot >= 0) {
            collisions.moved(this, jumped ? 0 : dx, jumped ? 0 : dy);
        }
    }

    /**
     * Says whether its entity may move without telling it, and if so expects that from now on. One in the broad phase
     * that is in nobody's way can, as a bullet is: it then catches up only when something reads it.
     */
    public boolean mayLag() {
        if (inBroadPhase && kind == Solidity.OPEN) {
            entity.colliderLags = true;
            collisions.lag(this);
        }
        return entity.colliderLags;
    }

    /** Goes to where its entity is, and ends any lag. */
    public void catchUp() {
        if (entity.colliderLags) {
            entity.colliderLags = false;
            moveTo(entity.x(), entity.y(), true);
        }
    }

    /** Whether a short move is sure to be no more than a change of place. It is most moves, and is quick to tell. */
    public boolean movesFreely(double dx, double dy) {
        double across = Math.abs(dx);
        double down = Math.abs(dy);
        if (!(adrift
                && !hasNamedBoxes
                && across <= right - left
                && down <= bottom - top
                && Math.abs(x) + Math.abs(y) + across + down < Numbers.FARTHEST)) {
            return false;
        }
        double fromX = x + left + (dx - across) / 2 - ShapeQuery.MARGIN;
        double fromY = y + top + (dy - down) / 2 - ShapeQuery.MARGIN;
        double toX = x + right + (dx + across) / 2 + ShapeQuery.MARGIN;
        double toY = y + bottom + (dy + down) / 2 + ShapeQuery.MARGIN;
        boolean known = clearVersion == collisions.tileVersion()
                && fromX >= clearLeft
                && fromY >= clearTop
                && toX <= clearRight
                && toY <= clearBottom;
        return (known || findClearArea(fromX, fromY, toX, toY))
                && collisions.hasNoOtherSolid(this, fromX, fromY, toX, toY);
    }

    /** Keeps its clear area within a box. */
    void narrowClearArea(double boxLeft, double boxTop, double boxRight, double boxBottom) {
        clearLeft = Math.max(clearLeft, Math.nextUp((float) boxLeft));
        clearTop = Math.max(clearTop, Math.nextUp((float) boxTop));
        clearRight = Math.min(clearRight, Math.nextDown((float) boxRight));
        clearBottom = Math.min(clearBottom, Math.nextDown((float) boxBottom));
    }

    private boolean findClearArea(double fromX, double fromY, double toX, double toY) {
        clearLeft = Float.NEGATIVE_INFINITY;
        clearTop = Float.NEGATIVE_INFINITY;
        clearRight = Float.POSITIVE_INFINITY;
        clearBottom = Float.POSITIVE_INFINITY;
        clearVersion = collisions.tileVersion();
        for (TileColliders terrain : collisions.terrains()) {
            if (!terrain.isClear(fromX, fromY, toX, toY)) {
                clearLeft = Float.POSITIVE_INFINITY;
                return false;
            }
            terrain.boundClearArea(fromX, fromY, toX, toY, this);
        }
        return true;
    }

    /** Follows a change in the entity's size, hitbox or solidity. */
    public void changed() {
        collisions.measure(this);
    }

    /** Follows all that a snapshot has put back. It cannot if its entity had been removed, and then returns false. */
    public boolean restore() {
        if (slot >= 0) {
            adrift = false;
            collisions.measure(this);
            collisions.hitboxes.admit(this);
        }
        return slot >= 0;
    }

    /** The hitbox on the map. */
    public Box box() {
        return new Box(x + left, y + top, right - left, bottom - top);
    }

    /** The middle of the hitbox. */
    public double centerX() {
        return x + (left + right) / 2;
    }

    public double centerY() {
        return y + (top + bottom) / 2;
    }

    /** Whether the real shapes overlap. A shared edge is no overlap. */
    public boolean overlaps(Collider other) {
        if (other.plain) {
            return overlaps(other.x + other.left, other.y + other.top, other.farRight(), other.farBottom());
        }
        if (plain) {
            return other.overlaps(this);
        }
        double slack = ShapeQuery.slackAt(x, y);
        for (Convex piece : pieces) {
            collisions.charge(other.pieces.length);
            for (Convex theirs : other.pieces) {
                if (piece.overlaps(theirs, other.x - x, other.y - y, slack)) {
                    return true;
                }
            }
        }
        return false;
    }

    boolean overlaps(double boxLeft, double boxTop, double boxRight, double boxBottom) {
        double slack = ShapeQuery.slackAt(x, y);
        if (plain) {
            return boxLeft < farRight() - slack
                    && boxRight > x + left + slack
                    && boxTop < farBottom() - slack
                    && boxBottom > y + top + slack;
        }
        collisions.charge(pieces.length);
        for (Convex piece : pieces) {
            if (piece.overlaps(boxLeft - x, boxTop - y, boxRight - x, boxBottom - y, slack)) {
                return true;
            }
        }
        return false;
    }

    double farRight() {
        return x + farEdge(left, right);
    }

    double farBottom() {
        return y + farEdge(top, bottom);
    }

    static double farEdge(double near, double far) {
        return far > near ? far : near + SPECK;
    }

    double distanceSquared(double pointX, double pointY) {
        double least = Double.POSITIVE_INFINITY;
        collisions.charge(pieces.length);
        for (Convex piece : pieces) {
            least = Math.min(least, piece.distanceSquared(pointX - x, pointY - y));
        }
        return least;
    }

    @Nullable
    BodyState body() {
        return entity.body;
    }

    void setShape(List<Convex> shape) {
        pieces = shape.toArray(pieces.length == shape.size() ? pieces : new Convex[shape.size()]);
        plain = pieces.length == 1 && pieces[0].isBox();
        left = Double.POSITIVE_INFINITY;
        top = Double.POSITIVE_INFINITY;
        right = Double.NEGATIVE_INFINITY;
        bottom = Double.NEGATIVE_INFINITY;
        for (Convex piece : pieces) {
            left = Math.min(left, piece.left);
            top = Math.min(top, piece.top);
            right = Math.max(right, piece.right);
            bottom = Math.max(bottom, piece.bottom);
        }
    }

    @Override
    boolean answersTo(String key) {
        return key.equals(group) || entity.is(key) || (key.equals(MAP) && entity.definition == null);
    }

    @Override
    boolean comesBefore(Obstacle other) {
        return !(other instanceof Collider collider) || sequence < collider.sequence;
    }
}
