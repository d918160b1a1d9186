package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.world.internal.collision.geometry.BoxIndex;
import dev.tilewright.world.internal.collision.geometry.BroadPhase;
import dev.tilewright.world.internal.sim.EntityList;
import java.util.BitSet;

/**
 * Finds, once a tick, who is near each entity that has {@code touch} or {@code leave}. The small ones, of which there
 * may be many, are paired by the broad phase and look all others up in an index. Where most of them ignore their own kind, as bullets do, those alone are in it and are not paired. It works on slots and reads no entity.
 */
final class Neighbors {
    /** The slots of the feelers, in the order of spawning. */
    final IntArray slots = new IntArray();

    private final CollisionWorld collisions;
    private final EntityList touchListeners;
    private final BroadPhase broadPhase = new BroadPhase();
    private final Colliders feelers = new Colliders();
    private final IntArray broadPhaseSlots = new IntArray();
    /** The feelers that are not in the broad phase. */
    private final BitSet large = new BitSet();

    /** All who are not in the broad phase. */
    private final BoxIndex others = new BoxIndex();

    /** The group or type that all in the broad phase belong to and ignore, or the empty text. */
    private String kin = "";

    private double side;
    private int listed;
    private boolean stale = true;

    Neighbors(CollisionWorld collisions, EntityList touchListeners) {
        this.collisions = collisions;
        this.touchListeners = touchListeners;
        collisions.forEachCollider(this::moved);
    }

    void moved(Collider collider) {
        if (collider.inBroadPhase) {
            broadPhase.put(
                    collider.slot,
                    collider.x + collider.left,
                    collider.y + collider.top,
                    collider.farRight(),
                    collider.farBottom());
        } else {
            CollisionWorld.list(collider, others);
        }
    }

    /** It has a new shape, or is about to leave. */
    void changed(Collider collider) {
        stale |= collider.entity.feeling;
        others.remove(collider.slot);
    }

    void regrouped() {
        stale = true;
    }

    /** Returns false if there were more than so many pairs in the broad phase, of which some are then missed. */
    boolean refresh(int mostPairs) {
        if (stale || listed != touchListeners.version()) {
            list();
        }
        return kin.isEmpty()
                ? broadPhase.pair(broadPhaseSlots, side, mostPairs)
                : broadPhase.pairWith(broadPhaseSlots, others, slots, mostPairs);
    }

    /** Adds the slots of those that may overlap a feeler. */
    void findAround(int slot, IntArray found) {
        if (!kin.isEmpty()) {
            broadPhase.findPartners(slot, found);
            if (large.get(slot)) {
                others.findAround(slot, found);
            }
        } else if (large.get(slot)) {
            collisions.everyone().findAround(slot, found);
        } else {
            broadPhase.findPartners(slot, found);
            broadPhase.findIn(others, slot, found);
        }
    }

    private void list() {
        stale = false;
        listed = touchListeners.version();
        slots.clear();
        broadPhaseSlots.clear();
        large.clear();
        side = 0;
        feelers.cutTo(0);
        for (int i = 0; i < touchListeners.size(); i++) {
            if (collisions.plane.holds(touchListeners.get(i))) {
                feelers.add(touchListeners.get(i).collider());
            }
        }
        kin = commonKin();
        for (int i = 0; i < feelers.size(); i++) {
            add(feelers.get(i));
        }
    }

    /** The kin of more than half of the feelers, or the empty text. */
    private String commonKin() {
        // Votes that differ cancel each other, which only a majority is sure to outlast.
        String leader = "";
        int lead = 0;
        for (int i = 0; i < feelers.size(); i++) {
            leader = lead == 0 ? feelers.get(i).kin : leader;
            lead += feelers.get(i).kin.equals(leader) ? 1 : -1;
        }
        int votes = 0;
        for (int i = 0; i < feelers.size() && !leader.isEmpty(); i++) {
            votes += feelers.get(i).kin.equals(leader) ? 1 : 0;
        }
        return 2 * votes > feelers.size() ? leader : "";
    }

    private void add(Collider collider) {
        double longest = Math.max(collider.right - collider.left, collider.bottom - collider.top);
        boolean small = kin.isEmpty() ? longest <= BroadPhase.LARGEST : collider.kin.equals(kin);
        slots.add(collider.slot);
        if (small) {
            broadPhaseSlots.add(collider.slot);
            side = Math.max(side, longest);
        } else {
            large.set(collider.slot);
        }
        if (small != collider.inBroadPhase) {
            collider.inBroadPhase = small;
            others.remove(collider.slot);
            moved(collider);
        }
    }
}
