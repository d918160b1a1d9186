package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntArray;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.collision.Hitboxes.BoxTouch;
import dev.tilewright.world.internal.collision.Hitboxes.NamedBox;
import dev.tilewright.world.internal.collision.geometry.BoxIndex;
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

    private final List<PlacedBox> hitboxes = new ArrayList<>();
    private final List<PlacedBox> hurtboxes = new ArrayList<>();
    private final FrameBoxes frames = new FrameBoxes();
    private final BoxIndex index = new BoxIndex();
    private final IntArray found = new IntArray();

    /** The owner is a number among the owners. */
    private record PlacedBox(int owner, String name, Convex shape) {}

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

    void endTick() {
        if (owners.isEmpty() || !tidy()) {
            return;
        }
        placeBoxes();
        List<Notice> strikes = findStrikes();
        for (Notice ended : dropEnded(strikes)) {
            call(ended, Hook.LEAVE);
        }
        for (Notice strike : strikes) {
            if (!strike.entity.removed && !strike.touch.other().removed) {
                begin(strike);
                begin(strike.reversed());
            }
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
        int listed = hurtboxes.size();
        hitboxes.clear();
        hurtboxes.clear();
        for (int i = 0; i < owners.size(); i++) {
            Hitboxes own = owners.get(i).entity.hitboxes();
            List<NamedBox> boxes = frames.allOf(owners.get(i).entity);
            charge(owners.get(i), STEPS_OF_A_BOX * boxes.size());
            for (NamedBox box : boxes) {
                Convex shape = own.shapeOf(box);
                if (shape != null) {
                    (box.strikes() ? hitboxes : hurtboxes).add(new PlacedBox(i, box.name(), shape));
                }
            }
        }
        for (int i = 0; i < hurtboxes.size(); i++) {
            Convex shape = hurtboxes.get(i).shape;
            index.put(i, shape.left, shape.top, shape.right, shape.bottom);
        }
        for (int i = hurtboxes.size(); i < listed; i++) {
            index.remove(i);
        }
    }

    /** Each overlap as its striker sees it: by striker, by the one struck, and then in the order of their boxes. */
    private List<Notice> findStrikes() {
        List<Notice> strikes = new ArrayList<>();
        int pairs = 0;
        for (PlacedBox hit : hitboxes) {
            Convex shape = hit.shape;
            Collider striker = owners.get(hit.owner);
            found.clear();
            index.find(shape.left, shape.top, shape.right, shape.bottom, found);
            pairs += found.size;
            if (pairs > MOST_PAIRS) {
                collisions.warnOfHeap(MOST_PAIRS);
                break;
            }
            charge(striker, STEPS_OF_A_PAIR * found.size);
            found.sort();
            for (int i = 0; i < found.size; i++) {
                PlacedBox hurt = hurtboxes.get(found.get(i));
                Collider struck = owners.get(hurt.owner);
                if (struck != striker
                        && shape.overlaps(hurt.shape, 0, 0, ShapeQuery.slackAt(shape.left, shape.top))
                        && CollisionWorld.notice(striker, struck)
                        && !Attachment.joins(striker.entity, struck.entity)) {
                    strikes.add(new Notice(striker.entity, new BoxTouch(struck.entity, hit.name, hurt.name)));
                }
            }
        }
        strikes.sort(Comparator.<Notice>comparingLong(strike -> strike.entity.sequence)
                .thenComparingLong(strike -> strike.touch.other().sequence));
        return strikes;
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
    private static void begin(Notice notice) {
        List<BoxTouch> touches = notice.entity.hitboxes().touches;
        int at = Collections.binarySearch(touches, notice.touch, BoxTouch.ORDER);
        if (at < 0 && notice.entity.feeling && notice.entity.runs()) {
            touches.add(-at - 1, notice.touch);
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
