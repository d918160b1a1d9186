package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.collision.geometry.Convex;
import dev.tilewright.world.internal.sim.EntityList;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.Hook;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Calls {@code touch} and {@code leave}. All overlaps are found before anyone is told, so what a callback moves counts
 * from the next tick. Only those that have such a callback look around, and each keeps its overlaps in its body.
 */
final class TouchTracker {
    /** Entities in one heap overlap by the square of their number, which must not fill the memory. */
    private static final int MOST_OVERLAPS = 500_000;

    private final CollisionWorld collisions;
    private final EntityList touchListeners;
    private final TouchSweep passage;
    private final Colliders near = new Colliders();

    private final IntArray found = new IntArray();

    /** The slots of those that may have had overlaps in the last tick. Any other costs no look while it is alone. */
    private final BitSet engaged = new BitSet();

    /** Pairs of the one to be told and the other. */
    private final List<EntityState> begun = new ArrayList<>();

    private final List<EntityState> ended = new ArrayList<>();

    /** Pairs of a fast mover and what it has flown through in this tick. */
    private final List<EntityState> passed = new ArrayList<>();

    TouchTracker(CollisionWorld collisions, EntityList touchListeners) {
        this.collisions = collisions;
        this.touchListeners = touchListeners;
        passage = new TouchSweep(collisions);
    }

    /** An entity at x, y is about to move in a line. Only updates count: a save would lose what came after them. */
    void pass(Collider mover, double x, double y, double dx, double dy) {
        if ((Math.abs(dx) > mover.right - mover.left || Math.abs(dy) > mover.bottom - mover.top)
                && collisions.plane.isUpdating()
                && touchListeners.size() > 0
                && mover.slot >= 0) {
            passage.note(mover, x, y, dx, dy);
        }
    }

    void endTick() {
        if (touchListeners.size() == 0) {
            return;
        }
        Neighbors neighbors = collisions.neighbors(touchListeners);
        boolean complete = neighbors.refresh(MOST_OVERLAPS / 2);
        int overlaps = 0;
        for (int i = 0; i < neighbors.slots.size; i++) {
            int slot = neighbors.slots.items[i];
            found.clear();
            if (overlaps < MOST_OVERLAPS) {
                neighbors.findAround(slot, found);
            }
            if (found.size > 0 || engaged.get(slot)) {
                overlaps += findOverlaps(collisions.inSlot(slot));
            }
        }
        if (!complete || overlaps >= MOST_OVERLAPS) {
            collisions.warnOfHeap(MOST_OVERLAPS);
        }
        for (int i = 0; i < ended.size(); i += 2) {
            ended.get(i).simulation.guard.run(ended.get(i), Hook.LEAVE, ended.get(i + 1).api);
        }
        ended.clear();
        introduce(passed);
        introduce(begun);
    }

    /** Notes that an entity has overlaps, which may end. */
    void engage(Collider collider) {
        collider.onlyOverlap = null;
        if (collider.slot >= 0) {
            engaged.set(collider.slot);
        }
    }

    /** Goes through those that were found around an entity, and returns how many it overlaps. */
    private int findOverlaps(Collider collider) {
        near.cutTo(0);
        collisions.overlapping(collider, found, near);
        boolean same = near.size() == 1
                ? near.get(0) == collider.onlyOverlap
                : near.size() == 0 && !engaged.get(collider.slot);
        if (!same) {
            int kept = compare(collider.entity);
            collider.onlyOverlap = kept == 1 && near.size() == 1 ? near.get(0) : null;
            engaged.set(collider.slot, kept > 0);
        }
        return near.size();
    }

    /** Sets those that are near against those that were, both in the order of spawning. Returns how many stay. */
    private int compare(EntityState entity) {
        BodyState body = entity.body;
        List<Entity> before = body == null ? List.of() : body.overlaps;
        int count = before.size();
        int kept = 0;
        int old = 0;
        for (int i = 0; i <= near.size(); i++) {
            long sequence = i < near.size() ? near.get(i).sequence : Long.MAX_VALUE;
            while (old < count && EntityState.of(before.get(old)).sequence < sequence) {
                addPair(ended, entity, EntityState.of(before.get(old++)));
            }
            if (i < near.size() && old < count && before.get(old) == near.get(i).entity.api) {
                before.set(kept++, before.get(old++));
            } else if (i < near.size()) {
                addPair(begun, entity, near.get(i).entity);
            }
        }
        while (count > kept) {
            before.remove(--count);
        }
        return kept;
    }

    /** Both of a pair are told, whatever the first does. One that an earlier pair has removed meets nobody more. */
    private static void introduce(List<EntityState> pairs) {
        for (int i = 0; i < pairs.size(); i += 2) {
            EntityState one = pairs.get(i);
            EntityState other = pairs.get(i + 1);
            if (!one.removed && !other.removed) {
                tell(one, other);
                tell(other, one);
            }
        }
        pairs.clear();
    }

    private static void tell(EntityState entity, EntityState other) {
        if (entity.feeling && entity.runs() && entity.body().addOverlap(other.api)) {
            entity.simulation.guard.run(entity, Hook.TOUCH, other.api);
        }
    }

    private static void addPair(List<EntityState> pairs, EntityState one, EntityState other) {
        pairs.add(one);
        pairs.add(other);
    }

    /** Finds what a box flies through, nearest first, so that an arrow hits the first of a row. */
    private final class TouchSweep extends Sweep {
        private final Colliders crossed = new Colliders();

        TouchSweep(CollisionWorld collisions) {
            super(collisions);
        }

        void note(Collider mover, double x, double y, double dx, double dy) {
            askFor(mover, null);
            setBox(x + mover.left, y + mover.top, x + mover.farRight() - mover.x, y + mover.farBottom() - mover.y);
            begin(dx, dy);
            crossed.cutTo(0);
            scanEntities(true);
            crossed.sortByEntry();
            for (int i = 0; i < crossed.size() && passed.size() < MOST_OVERLAPS; i++) {
                addPair(passed, mover.entity, crossed.get(i).entity);
            }
        }

        @Override
        void meet(Convex shape, Obstacle obstacle, Solidity kind) {
            if (obstacle instanceof Collider other
                    && asker != null
                    && (other.entity.feeling || asker.entity.feeling)
                    && CollisionWorld.notice(asker, other)
                    && crosses(shape, other)
                    && entry() >= 0) {
                boolean again = crossed.size() > 0 && crossed.get(crossed.size() - 1) == other;
                other.entry = again ? Math.min(other.entry, entry()) : entry();
                if (!again) {
                    crossed.add(other);
                }
            }
        }
    }
}
