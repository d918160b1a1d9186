package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.world.internal.collision.geometry.BroadPhase;
import dev.tilewright.world.internal.collision.geometry.CellMask;

/** Finds, once a tick, whom each of the {@link TouchListeners} overlaps. */
final class Neighbors {
    /** Boxes that overlap by this much do so with any slack. */
    private static final double SURE_OVERLAP = 0.01;

    /** A mask of where the others are pays if there are so many feelers for each. */
    private static final int FEELERS_FOR_A_MASK = 8;

    private final CollisionWorld collisions;
    private final TouchListeners feelers;
    private final CellMask mask = new CellMask();
    private final IntArray found = new IntArray();

    /** How many more overlaps may be found. Those that are ignored count too. */
    private int room;

    Neighbors(CollisionWorld collisions, TouchListeners feelers) {
        this.collisions = collisions;
        this.feelers = feelers;
    }

    /** Fills in the feelers' sets. Returns false if there were too many overlaps, of which some are then missed. */
    boolean find(int most) {
        room = most;
        feelers.overlaps.clear(feelers.count);
        if (feelers.kin.isEmpty()) {
            pairBroadPhase();
        }
        if (!feelers.others.isEmpty()) {
            pairWithOthers();
            pairOutsiders();
        }
        return room > 0;
    }

    private void pairBroadPhase() {
        BroadPhase broadPhase = feelers.broadPhase;
        found.clear();
        broadPhase.pair(feelers.count, feelers.side, room / 2, found);
        int end = Math.min(found.size, room);
        room -= end;
        for (int i = 0; i < end; i += 2) {
            int one = found.items[i];
            int other = found.items[i + 1];
            if (feelers.simple[one] && feelers.simple[other] && broadPhase.overlap(one, other, SURE_OVERLAP)) {
                feelers.overlaps.add(one, feelers.slots[other], feelers.keys[other]);
                feelers.overlaps.add(other, feelers.slots[one], feelers.keys[one]);
            } else {
                meet(feelers.collider(one), feelers.collider(other));
                meet(feelers.collider(other), feelers.collider(one));
            }
        }
    }

    private void pairWithOthers() {
        if (feelers.others.size() * FEELERS_FOR_A_MASK <= feelers.count) {
            mask.clear();
            feelers.others.markOn(mask, feelers.side + SURE_OVERLAP);
        } else {
            mask.coverAll();
        }
        BroadPhase broadPhase = feelers.broadPhase;
        int end = feelers.count;
        for (int i = broadPhase.next(0, end, mask); i < end && room > 0; i = broadPhase.next(i + 1, end, mask)) {
            found.clear();
            broadPhase.findIn(feelers.others, i, found);
            for (int j = 0; j < found.size; j++) {
                Collider other = collisions.inSlot(found.items[j]);
                room -= meet(feelers.collider(i), other) + (other.feeler < 0 ? 0 : meet(other, feelers.collider(i)));
            }
        }
    }

    private void pairOutsiders() {
        for (int i = feelers.outsiders.nextSetBit(0); i >= 0 && room > 0; i = feelers.outsiders.nextSetBit(i + 1)) {
            found.clear();
            feelers.others.findAround(feelers.slots[i], found);
            for (int j = 0; j < found.size; j++) {
                room -= meet(feelers.collider(i), collisions.inSlot(found.items[j]));
            }
        }
    }

    /** Adds another to a feeler's set if they touch. Returns 1 if their shapes overlap, and otherwise 0. */
    private int meet(Collider feeler, Collider other) {
        if (!feeler.overlaps(other)) {
            return 0;
        }
        if (CollisionWorld.notice(feeler, other)) {
            feelers.overlaps.add(feeler.feeler, other.slot, OverlapSets.keyOf(other.sequence));
        }
        return 1;
    }
}
