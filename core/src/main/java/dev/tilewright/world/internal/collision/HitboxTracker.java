package dev.tilewright.world.internal.collision;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.collision.Hitboxes.BoxTouch;
import dev.tilewright.world.internal.collision.Hitboxes.NamedBox;
import dev.tilewright.world.internal.collision.PlacedBoxes.PlacedBox;
import dev.tilewright.world.internal.collision.geometry.Convex;
import dev.tilewright.world.internal.sim.Attachment;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.Behavior;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.motion.HitboxListener;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;

/** Calls {@code touch} and {@code leave} for hitboxes that overlap hurtboxes, by the same rules as {@link TouchTracker}. */
final class HitboxTracker {
    /** The pairs of boxes that are looked at in a tick. */
    private static final int MOST_PAIRS = 50_000;

    private static final long STEPS_OF_A_BOX = 100;
    private static final long STEPS_OF_A_PAIR = 20;

    private final CollisionWorld collisions;

    /** Those that have boxes, or have yet to be told of the end of a touch. */
    private final List<Collider> owners = new ArrayList<>();

    private final PlacedBoxes hitboxes = new PlacedBoxes();
    private final PlacedBoxes hurtboxes = new PlacedBoxes();
    private final List<FastMove> fastMoves = new ArrayList<>();
    private final FrameBoxes frames = new FrameBoxes();

    /** The pairs that have been looked at in this tick. */
    private int pairs;

    /** A straight move of a box by more than its own size, from x, y off where its shape lies. */
    private record FastMove(PlacedBox box, double x, double y, double dx, double dy) {}

    /** The share of a fast move after which it meets a box. */
    private record BoxEntry(double entry, PlacedBox box) {}

    private record Notice(EntityState entity, BoxTouch touch) {
        static final Comparator<Notice> ORDER = Comparator.<Notice>comparingLong(notice -> notice.entity.sequence)
                .thenComparing(Notice::touch, BoxTouch.ORDER);

        Notice reversed() {
            return new Notice(touch.other(), new BoxTouch(entity, touch.theirs(), touch.own()));
        }
    }

    HitboxTracker(CollisionWorld collisions) {
        this.collisions = collisions;
    }

    /** Takes in a new collider if its entity may have boxes. */
    void admit(Collider collider) {
        if (collider.entity.hitboxes != null || frames.mayBeOn(collider.entity)) {
            add(collider);
        }
    }

    void add(Collider collider) {
        if (!collider.hasNamedBoxes) {
            collider.hasNamedBoxes = true;
            owners.add(collider);
        }
    }

    /** An entity with boxes, at x, y, is about to move in a line. */
    void pass(Collider mover, double x, double y, double dx, double dy) {
        EntityState entity = mover.entity;
        List<NamedBox> boxes = frames.allOf(entity);
        entity.simulation.costs.work(STEPS_OF_A_BOX * boxes.size());
        for (NamedBox box : boxes) {
            Convex shape = entity.hitboxes().shapeOf(box);
            if (shape != null
                    && (Math.abs(dx) > shape.right - shape.left || Math.abs(dy) > shape.bottom - shape.top)
                    && fastMoves.size() < MOST_PAIRS) {
                PlacedBox placed = new PlacedBox(mover, box.name(), box.strikes(), shape);
                fastMoves.add(new FastMove(placed, x - entity.x(), y - entity.y(), dx, dy));
            }
        }
    }

    void endTick() {
        if ((!owners.isEmpty() && tidy()) || !fastMoves.isEmpty()) {
            pairs = 0;
            placeBoxes();
            List<Notice> strikes = findStrikes();
            List<Notice> passes = findPasses();
            if (pairs > MOST_PAIRS) {
                collisions.warnOfHeap(MOST_PAIRS);
            }
            for (Notice ended : dropEnded(strikes)) {
                call(ended, Hook.LEAVE);
            }
            introduce(passes);
            introduce(strikes);
        }
    }

    /** Shows every box, as a hitbox or a hurtbox. */
    void show(BiConsumer<List<Point>, String> viewer) {
        for (Collider owner : owners) {
            Hitboxes own = owner.entity.hitboxes();
            for (NamedBox box : owner.slot < 0 ? List.<NamedBox>of() : frames.allOf(owner.entity)) {
                Convex shape = own.shapeOf(box);
                if (shape != null) {
                    viewer.accept(shape.corners(), box.strikes() ? "hitbox" : "hurtbox");
                }
            }
        }
    }

    /** Drops the owners that need no look, and returns whether any of the rest listens. */
    private boolean tidy() {
        boolean heard = false;
        for (Collider owner : owners) {
            owner.hasNamedBoxes =
                    owner.slot >= 0 && (!owner.entity.hitboxes().isIdle() || frames.mayBeOn(owner.entity));
            heard |= owner.hasNamedBoxes && owner.entity.feeling;
        }
        owners.removeIf(owner -> !owner.hasNamedBoxes);
        owners.sort(Comparator.comparingLong(owner -> owner.sequence));
        return heard;
    }

    private void placeBoxes() {
        hitboxes.clear();
        hurtboxes.clear();
        for (Collider owner : owners) {
            List<NamedBox> boxes = frames.allOf(owner.entity);
            charge(owner, STEPS_OF_A_BOX * boxes.size());
            for (NamedBox box : boxes) {
                Convex shape = owner.entity.hitboxes().shapeOf(box);
                if (shape != null) {
                    (box.strikes() ? hitboxes : hurtboxes)
                            .all.add(new PlacedBox(owner, box.name(), box.strikes(), shape));
                }
            }
        }
    }

    /** Each overlap as its striker sees it: by striker, by the one struck, and then in the order of their boxes. */
    private List<Notice> findStrikes() {
        List<Notice> strikes = new ArrayList<>();
        for (PlacedBox hit : hitboxes.all) {
            Convex shape = hit.shape();
            for (PlacedBox hurt : opposite(hit, shape.left, shape.top, shape.right, shape.bottom)) {
                if (shape.overlaps(hurt.shape(), 0, 0, ShapeQuery.slackAt(shape.left, shape.top))
                        && mayMeet(hit, hurt)) {
                    strikes.add(noticeOf(hit, hurt));
                }
            }
        }
        strikes.sort(Comparator.<Notice>comparingLong(strike -> strike.entity.sequence)
                .thenComparingLong(strike -> strike.touch.other().sequence));
        return strikes;
    }

    /** What the fast moves have flown into, as the strikers see it: by move, and nearest first. */
    private List<Notice> findPasses() {
        List<Notice> passes = new ArrayList<>();
        List<BoxEntry> entries = new ArrayList<>();
        for (FastMove move : fastMoves) {
            Convex shape = move.box.shape();
            entries.clear();
            for (PlacedBox other : opposite(
                    move.box,
                    shape.left + move.x + Math.min(0, move.dx),
                    shape.top + move.y + Math.min(0, move.dy),
                    shape.right + move.x + Math.max(0, move.dx),
                    shape.bottom + move.y + Math.max(0, move.dy))) {
                double slack = ShapeQuery.slackAt(other.shape().left, other.shape().top);
                double entry = shape.entry(move.x, move.y, move.dx, move.dy, other.shape(), slack);
                if (entry >= 0 && entry < 1 && mayMeet(move.box, other)) {
                    entries.add(new BoxEntry(entry, other));
                }
            }
            entries.sort(Comparator.comparingDouble(BoxEntry::entry));
            for (BoxEntry entered : entries) {
                passes.add(move.box.strikes() ? noticeOf(move.box, entered.box) : noticeOf(entered.box, move.box));
            }
        }
        fastMoves.clear();
        return passes;
    }

    /** The boxes of the other kind that may reach into an area, or none once there have been too many. */
    private List<PlacedBox> opposite(PlacedBox box, double left, double top, double right, double bottom) {
        if (pairs > MOST_PAIRS || box.owner().slot < 0) {
            return List.of();
        }
        List<PlacedBox> near = (box.strikes() ? hurtboxes : hitboxes).find(left, top, right, bottom);
        pairs += near.size();
        if (pairs > MOST_PAIRS) {
            return List.of();
        }
        charge(box.owner(), STEPS_OF_A_PAIR * near.size());
        return near;
    }

    private static boolean mayMeet(PlacedBox one, PlacedBox other) {
        return one.owner() != other.owner()
                && CollisionWorld.notice(one.owner(), other.owner())
                && !Attachment.joins(one.owner().entity, other.owner().entity);
    }

    private static Notice noticeOf(PlacedBox hit, PlacedBox hurt) {
        return new Notice(hit.owner().entity, new BoxTouch(hurt.owner().entity, hit.name(), hurt.name()));
    }

    private void introduce(List<Notice> strikes) {
        for (Notice strike : strikes) {
            if (!strike.entity.removed && !strike.touch.other().removed) {
                begin(strike);
                begin(strike.reversed());
            }
        }
    }

    private List<Notice> dropEnded(List<Notice> strikes) {
        List<Notice> present = new ArrayList<>(strikes);
        strikes.forEach(strike -> present.add(strike.reversed()));
        present.sort(Notice.ORDER);
        List<Notice> ended = new ArrayList<>();
        for (Collider owner : owners) {
            List<BoxTouch> touches = owner.entity.hitboxes().touches;
            if (!touches.isEmpty()) {
                touches.removeIf(touch -> {
                    Notice notice = new Notice(owner.entity, touch);
                    return Collections.binarySearch(present, notice, Notice.ORDER) < 0 && ended.add(notice);
                });
            }
        }
        return ended;
    }

    /** Only those that listen keep their touches, as only they make sure that the plane has collision at all. */
    private void begin(Notice notice) {
        List<BoxTouch> touches = notice.entity.hitboxes().touches;
        int at = Collections.binarySearch(touches, notice.touch, BoxTouch.ORDER);
        if (at < 0 && notice.entity.feeling && notice.entity.runs()) {
            touches.add(-at - 1, notice.touch);
            // It may have given up its last box since it moved.
            add(notice.entity.collider());
            call(notice, Hook.TOUCH);
        }
    }

    private static void call(Notice notice, Hook hook) {
        EntityState entity = notice.entity;
        BoxTouch touch = notice.touch;
        entity.simulation.guard.run(entity, () -> {
            Behavior behavior = entity.behavior;
            if (behavior != null && behavior.hasMethod(hook.method())) {
                behavior.call(hook.method(), touch.other().api, touch.own(), touch.theirs());
            } else if (entity.api instanceof HitboxListener listener && hook == Hook.TOUCH) {
                listener.touch(touch.other().api, touch.own(), touch.theirs());
            } else if (entity.api instanceof HitboxListener listener) {
                listener.leave(touch.other().api, touch.own(), touch.theirs());
            }
        });
    }

    /** No script is running just now, so the work is put down to the one whose boxes they are. */
    private static void charge(Collider owner, long steps) {
        if (steps > 0) {
            owner.entity.simulation.guard.run(owner.entity, () -> owner.entity.simulation.costs.work(steps));
        }
    }
}
