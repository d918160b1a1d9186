package dev.tilewright.world.internal.collision;

import dev.tilewright.world.internal.collision.geometry.BoxIndex;
import dev.tilewright.world.internal.collision.geometry.BroadPhase;
import dev.tilewright.world.internal.sim.EntityList;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;

/**
 * The entities that have {@code touch} or {@code leave}, numbered in the order of spawning, with all that pairing them
 * reads in flat arrays. The small ones, of which there may be many, are in the broad phase, and every other collider is
 * in an index. Where most feelers ignore their own kind, as bullets do, those alone are in the broad phase.
 */
final class TouchListeners {
    /** Until somebody listens, no index is kept. */
    private static final long UNUSED = -1;

    final BroadPhase broadPhase = new BroadPhase();

    /** All who are not in the broad phase, by slot. */
    final BoxIndex others = new BoxIndex();

    /** The feelers among the others. */
    final BitSet outsiders = new BitSet();

    final OverlapSets overlaps = new OverlapSets();

    /** The numbers that have been given out. That of one who has left stays empty until all are numbered anew. */
    int count;

    /** The group or type that all in the broad phase belong to and ignore, or the empty text. */
    String kin = "";

    /** No box in the broad phase has a longer side. */
    double side;

    int[] slots = new int[16];
    long[] keys = new long[16];
    EntityState[] entities = new EntityState[16];

    /** Whether each is a mere box that ignores nobody. */
    boolean[] simple = new boolean[16];

    private final CollisionWorld collisions;
    private final EntityList touchListeners;

    /** Whose colliders may lag, and their hitboxes from their entities' top left. */
    private boolean[] lagging = new boolean[16];

    private double[] hitboxes = new double[4 * 16];
    private boolean anyLags;
    private String[] kins = new String[16];

    /** How many feelers there are of each kin, with those of none under the empty text. */
    private final Map<String, int[]> census = new HashMap<>();

    private int present;
    private int listenersSeen;
    private long generation = UNUSED;

    TouchListeners(CollisionWorld collisions, EntityList touchListeners) {
        this.collisions = collisions;
        this.touchListeners = touchListeners;
    }

    /** The collider of a feeler, where its entity is. */
    Collider collider(int feeler) {
        Collider collider = collisions.inSlot(slots[feeler]);
        if (lagging[feeler]) {
            collider.catchUp();
        }
        return collider;
    }

    /** From now on, its box follows its entity only once a tick. */
    void lag(Collider collider) {
        int at = 4 * collider.feeler;
        lagging[collider.feeler] = true;
        hitboxes[at] = collider.left;
        hitboxes[at + 1] = collider.top;
        hitboxes[at + 2] = Collider.farEdge(collider.left, collider.right);
        hitboxes[at + 3] = Collider.farEdge(collider.top, collider.bottom);
        anyLags = true;
    }

    void moved(Collider collider) {
        if (collider.inBroadPhase) {
            broadPhase.put(
                    collider.feeler,
                    collider.x + collider.left,
                    collider.y + collider.top,
                    collider.farRight(),
                    collider.farBottom());
        } else if (generation != UNUSED) {
            CollisionWorld.list(collider, others);
        }
    }

    /** Follows a change in a collider's shape, or in what it ignores. Tell it of a move afterwards. */
    void changed(Collider collider) {
        others.remove(collider.slot);
        if (collider.feeler >= 0) {
            uncount(collider.feeler);
            count(collider);
            place(collider);
        }
    }

    @SuppressWarnings("NullAway") // An empty number is never read.
    void remove(Collider collider) {
        others.remove(collider.slot);
        if (collider.feeler >= 0) {
            uncount(collider.feeler);
            lagging[collider.feeler] = false;
            broadPhase.remove(collider.feeler);
            outsiders.clear(collider.feeler);
            overlaps.setTold(collider.feeler, 0);
            slots[collider.feeler] = -1;
            entities[collider.feeler] = null;
            collider.feeler = -1;
            collider.inBroadPhase = false;
        }
    }

    /** Takes in the new listeners, and the moves of those whose colliders lag. */
    void refresh() {
        if (generation == UNUSED) {
            collisions.forEachCollider(collider -> CollisionWorld.list(collider, others));
        }
        if (generation != touchListeners.generation()) {
            renumber();
            return;
        }
        int first = count;
        numberNewcomers();
        placeFrom(commonKin().equals(kin) ? first : 0);
        for (int i = 0; anyLags && i < count; i++) {
            if (lagging[i]) {
                double x = entities[i].x();
                double y = entities[i].y();
                broadPhase.put(
                        i,
                        x + hitboxes[4 * i],
                        y + hitboxes[4 * i + 1],
                        x + hitboxes[4 * i + 2],
                        y + hitboxes[4 * i + 3]);
            }
        }
    }

    /** Lists all anew, so that nothing depends on what went before. */
    void renumber() {
        for (int i = 0; i < count; i++) {
            if (slots[i] >= 0) {
                collider(i).feeler = -1;
            }
        }
        Arrays.fill(entities, 0, count, null);
        anyLags = false;
        generation = touchListeners.generation();
        listenersSeen = 0;
        present = 0;
        census.clear();
        int[] earlier = Arrays.copyOf(slots, count);
        count = 0;
        numberNewcomers();
        placeFrom(0);
        for (int slot : earlier) {
            // A snapshot or an edit may have taken its callbacks away.
            if (slot >= 0 && collisions.inSlot(slot).feeler < 0) {
                collisions.inSlot(slot).inBroadPhase = false;
                moved(collisions.inSlot(slot));
            }
        }
    }

    /** Notes that a collider's body has one more overlap. */
    void told(Collider collider, long sequence) {
        if (collider.feeler >= 0) {
            overlaps.addTold(collider.feeler, OverlapSets.keyOf(sequence));
        }
    }

    private void numberNewcomers() {
        for (; listenersSeen < touchListeners.size(); listenersSeen++) {
            if (collisions.plane.holds(touchListeners.get(listenersSeen))) {
                Collider collider = touchListeners.get(listenersSeen).collider();
                if (collider.feeler < 0) {
                    number(collider);
                }
            }
        }
    }

    private void number(Collider collider) {
        if (count == slots.length) {
            slots = Arrays.copyOf(slots, 2 * count);
            keys = Arrays.copyOf(keys, 2 * count);
            simple = Arrays.copyOf(simple, 2 * count);
            entities = Arrays.copyOf(entities, 2 * count);
            lagging = Arrays.copyOf(lagging, 2 * count);
            hitboxes = Arrays.copyOf(hitboxes, 8 * count);
            kins = Arrays.copyOf(kins, 2 * count);
        }
        collider.feeler = count++;
        broadPhase.makeRoomFor(collider.feeler);
        slots[collider.feeler] = collider.slot;
        entities[collider.feeler] = collider.entity;
        lagging[collider.feeler] = false;
        keys[collider.feeler] = OverlapSets.keyOf(collider.sequence);
        BodyState body = collider.body();
        overlaps.setTold(collider.feeler, body == null || body.overlaps.isEmpty() ? 0 : OverlapSets.UNKNOWN);
        count(collider);
    }

    private void count(Collider collider) {
        kins[collider.feeler] = collider.kin;
        census.computeIfAbsent(collider.kin, any -> new int[1])[0]++;
        present++;
    }

    private void uncount(int feeler) {
        census.computeIfPresent(kins[feeler], (any, number) -> --number[0] == 0 ? null : number);
        present--;
    }

    /** The kin of more than half of the feelers, or the empty text. */
    private String commonKin() {
        int[] same = census.get(kin);
        if (same != null && 2 * same[0] > present) {
            return kin;
        }
        for (Map.Entry<String, int[]> entry : census.entrySet()) {
            if (2 * entry.getValue()[0] > present) {
                return entry.getKey();
            }
        }
        return "";
    }

    private void placeFrom(int first) {
        if (first == 0) {
            kin = commonKin();
            side = 0;
            outsiders.clear();
        }
        for (int i = first; i < count; i++) {
            if (slots[i] >= 0) {
                Collider collider = collider(i);
                boolean wasInside = collider.inBroadPhase;
                place(collider);
                if (collider.inBroadPhase && !wasInside) {
                    others.remove(collider.slot);
                }
                moved(collider);
            }
        }
    }

    /** Decides whether it belongs in the broad phase. */
    private void place(Collider collider) {
        lagging[collider.feeler] = false;
        double longest = Math.max(collider.right - collider.left, collider.bottom - collider.top);
        simple[collider.feeler] = collider.plain && collider.choosy == null;
        collider.inBroadPhase = kin.isEmpty() ? longest <= BroadPhase.LARGEST : collider.kin.equals(kin);
        if (collider.inBroadPhase) {
            side = Math.max(side, longest);
            outsiders.clear(collider.feeler);
        } else {
            broadPhase.remove(collider.feeler);
            outsiders.set(collider.feeler);
        }
    }
}
