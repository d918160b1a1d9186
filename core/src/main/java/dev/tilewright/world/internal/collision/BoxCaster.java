package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.collision.geometry.Convex;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.function.Predicate;

/** Moves an entity's hitbox in thought, as pathfinding does. Points are those of the box's middle. */
public final class BoxCaster {
    public final double halfWidth;
    public final double halfHeight;

    /** Whether one-way platforms, and the tops of ladders, bear the box. */
    public boolean landsOnPlatforms = true;

    public boolean landsOnLadders;

    /** How many casts it has made, but for those of {@link #isOpenAmongTiles}. */
    public long casts;

    private final Collider own;
    private final CollisionWorld collisions;
    private final Predicate<EntityState> passes;
    private final Sweep sweep;
    private final IntArray slots = new IntArray();
    private boolean tilesOnly;

    /** The test says which other entities are not in the way. */
    public BoxCaster(EntityState entity, Predicate<EntityState> passes) {
        own = entity.collider();
        collisions = own.collisions;
        this.passes = passes;
        halfWidth = (own.right - own.left) / 2;
        halfHeight = (own.bottom - own.top) / 2;
        sweep = new Sweep(collisions) {
            @Override
            void meet(Convex shape, Obstacle obstacle, Solidity kind) {
                if (!(obstacle instanceof Collider other && (tilesOnly || passes.test(other.entity)))) {
                    super.meet(shape, obstacle, kind);
                }
            }
        };
        sweep.askFor(own, null);
    }

    /** The share of a straight way that is free. */
    public double cast(double x, double y, double dx, double dy) {
        casts++;
        return share(x, y, dx, dy, halfWidth, halfHeight);
    }

    /** The same for a point in place of the box. */
    public double castRay(double x, double y, double dx, double dy) {
        casts++;
        return share(x, y, dx, dy, Collider.SPECK, Collider.SPECK);
    }

    /** Whether the box is in no solid at the start of a straight way, and meets none on it. */
    public boolean isOpen(double x, double y, double dx, double dy) {
        return cast(x, y, dx, dy) == 1 && sweep.sunkIn == null;
    }

    /** The same with no regard to entities. It is charged to nobody, since its answers are cached. */
    public boolean isOpenAmongTiles(double x, double y, double dx, double dy) {
        tilesOnly = true;
        collisions.free = true;
        try {
            return share(x, y, dx, dy, halfWidth, halfHeight) == 1 && sweep.sunkIn == null;
        } finally {
            tilesOnly = false;
            collisions.free = false;
        }
    }

    /** Whether no tile is in the way anywhere within some pixels of the box. It may say no in doubt. */
    public boolean isClearOfTiles(double x, double y, double across, double down) {
        double reachX = halfWidth + across + ShapeQuery.MARGIN;
        double reachY = halfHeight + down + ShapeQuery.MARGIN;
        for (TileColliders terrain : collisions.terrains()) {
            if (!terrain.isClear(x - reachX, y - reachY, x + reachX, y + reachY)) {
                return false;
            }
        }
        return true;
    }

    /** Whether an entity that may be in the way is within some pixels of the box. */
    public boolean isNearEntity(double x, double y, double across, double down) {
        slots.clear();
        (own.choosy != null && own.choosy.collidesWithMore() ? collisions.everyone() : collisions.solids())
                .find(
                        x - halfWidth - across,
                        y - halfHeight - down,
                        x + halfWidth + across,
                        y + halfHeight + down,
                        slots);
        collisions.charge(slots.size);
        for (int i = 0; i < slots.size; i++) {
            Collider other = collisions.inSlot(slots.get(i));
            if (other != own && !passes.test(other.entity)) {
                return true;
            }
        }
        return false;
    }

    /** Whether a ladder is well behind the middle of the box, or no further under it than the depth. */
    public boolean hasLadder(double x, double y, double depth) {
        casts++;
        return collisions.overlap.any(Solidity.LADDER, own, x - 0.5, y - halfHeight, x - 0.5, y + halfHeight + depth)
                && collisions.overlap.any(
                        Solidity.LADDER, own, x + 0.5, y - halfHeight, x + 0.5, y + halfHeight + depth);
    }

    /** Whether what stopped the last cast can be stood on. */
    public boolean metFloor() {
        return sweep.first.obstacle != null && sweep.first.normalY < -Mover.FLOOR;
    }

    /** How far the floor that stopped the last cast falls in a pixel to the right. */
    public double slope() {
        return -sweep.first.normalX / sweep.first.normalY;
    }

    private double share(double x, double y, double dx, double dy, double across, double down) {
        sweep.landsOnPlatforms = landsOnPlatforms;
        sweep.landsOnLadders = landsOnLadders;
        sweep.setBox(x - across, y - down, x + across, y + down);
        boolean blocked = sweep.run(dx, dy);
        return !blocked || (1 - sweep.first.time) * (Math.abs(dx) + Math.abs(dy)) < sweep.slack ? 1 : sweep.first.time;
    }
}
