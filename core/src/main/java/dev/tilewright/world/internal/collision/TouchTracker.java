package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.collision.geometry.Convex;
import dev.tilewright.world.internal.sim.EntityList;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.Hook;
import java.util.ArrayList;
import java.util.List;

/**
 * Calls {@code touch} and {@code leave}. All overlaps are found before anyone is told, so what a callback moves counts
 * from the next tick. Only those that have such a callback look around, and each keeps its overlaps in its body.
 */
final class TouchTracker {
    /** Entities in one heap overlap by the square of their number, which must not fill the memory. */
    private static final int MOST_OVERLAPS = 500_000;

    private final CollisionWorld collisions;
    private final TouchListeners feelers;
    private final EntityList touchListeners;
    private final Neighbors neighbors;
    private final TouchPrefetcher prefetcher;
    private final TouchSweep passage;
    private final Colliders near = new Colliders();

    private final IntArray found = new IntArray();

    /** The feelers for whom an overlap has begun or ended. */
    private final IntArray changed = new IntArray();

    /** Pairs of the one to be told and the other. */
    private final List<EntityState> begun = new ArrayList<>();

    private final List<EntityState> ended = new ArrayList<>();

    /** Pairs of a fast mover and what it has flown through in this tick. */
    private final List<EntityState> passed = new ArrayList<>();

    TouchTracker(CollisionWorld collisions, EntityList touchListeners) {
        this.collisions = collisions;
        this.touchListeners = touchListeners;
        feelers = collisions.feelers;
        neighbors = new Neighbors(collisions, feelers);
        prefetcher = new TouchPrefetcher(feelers);
        passage = new TouchSweep(collisions);
    }

    /** An entity at x, y is about to move in a line. Only updates count: a save would lose what came after them. */
    void pass(Collider mover, double x, double y, double dx, double dy) {
        if (!collisions.plane.isUpdating() || mover.slot < 0) {
            return;
        }
        if ((Math.abs(dx) > mover.right - mover.left || Math.abs(dy) > mover.bottom - mover.top)
                && touchListeners.size() > 0) {
            passage.note(mover, x, y, dx, dy);
        }
        if (mover.hasNamedBoxes && (dx != 0 || dy != 0)) {
            collisions.hitboxes.pass(mover, x, y, dx, dy);
        }
    }

    void endTick() {
        if (touchListeners.size() == 0) {
            return;
        }
        findChanges();
        for (int i = 0; i < ended.size(); i += 2) {
            prefetcher.beforeTelling(ended, i);
            ended.get(i).simulation.guard.run(ended.get(i), Hook.LEAVE, ended.get(i + 1).api);
        }
        ended.clear();
        introduce(passed);
        introduce(begun);
    }

    private void findChanges() {
        feelers.refresh();
        if (!neighbors.find(MOST_OVERLAPS)) {
            // Which are missed must not depend on who has come and gone before.
            feelers.renumber();
            neighbors.find(MOST_OVERLAPS);
            collisions.warnOfHeap(MOST_OVERLAPS);
        }
        changed.clear();
        feelers.overlaps.findChanged(feelers.count, changed);
        for (int i = 0; i < changed.size; i++) {
            prefetcher.beforeComparing(changed, i);
            int feeler = changed.items[i];
            found.clear();
            feelers.overlaps.membersOf(feeler, found);
            near.cutTo(0);
            for (int j = 0; j < found.size; j++) {
                near.add(collisions.inSlot(found.items[j]));
            }
            near.sortFrom(0);
            feelers.overlaps.setTold(feeler, compare(feelers.entities[feeler]));
        }
    }

    /** Sets those that are near against those that were, both in the order of spawning. Returns the hash of those that stay. */
    private long compare(EntityState entity) {
        BodyState body = entity.body;
        List<Entity> before = body == null ? List.of() : body.overlaps;
        int count = before.size();
        int kept = 0;
        int old = 0;
        long hash = 0;
        for (int i = 0; i <= near.size(); i++) {
            long sequence = i < near.size() ? near.get(i).sequence : Long.MAX_VALUE;
            while (old < count && EntityState.of(before.get(old)).sequence < sequence) {
                addPair(ended, entity, EntityState.of(before.get(old++)));
            }
            if (i < near.size() && old < count && before.get(old) == near.get(i).entity.api) {
                before.set(kept++, before.get(old++));
                hash += OverlapSets.keyOf(sequence);
            } else if (i < near.size()) {
                addPair(begun, entity, near.get(i).entity);
            }
        }
        while (count > kept) {
            before.remove(--count);
        }
        return hash;
    }

    /** Both of a pair are told, whatever the first does. One that an earlier pair has removed meets nobody more. */
    private void introduce(List<EntityState> pairs) {
        for (int i = 0; i < pairs.size(); i += 2) {
            prefetcher.beforeTelling(pairs, i);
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
