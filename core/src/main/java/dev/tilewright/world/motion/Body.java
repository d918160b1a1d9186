package dev.tilewright.world.motion;

import dev.tilewright.Internal;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.collision.BodyState;
import dev.tilewright.world.internal.navigation.Journey;
import dev.tilewright.world.internal.navigation.WalkToPoint;
import dev.tilewright.world.internal.sim.Attachment;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.types.TypeNames;
import dev.tilewright.world.time.Activity;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** An entity's physics: how it moves and collides. The engine moves it by its velocity each tick, after its {@code update}. */
public final class Body {
    private static final int STEPS_OF_A_NAME = 40;

    private final BodyState state;

    /** The API of a body. */
    @Internal
    public Body(BodyState state) {
        this.state = state;
    }

    /** Pixels a second to the right. What is in the way takes off the part that leads into it. */
    @Exposed(field = true)
    public double vx() {
        return state.vx;
    }

    /** Sets the velocity to the right. */
    public void setVx(double vx) {
        state.vx = driving("vx", vx);
    }

    /** Pixels a second downward. What is in the way takes off the part that leads into it. */
    @Exposed(field = true)
    public double vy() {
        return state.vy;
    }

    /** Sets the velocity downward. */
    public void setVy(double vy) {
        state.vy = driving("vy", vy);
    }

    /** What is added to {@code vy} in a second. With any, it walks on slopes and rides on what it stands on. */
    @Exposed(field = true)
    public double gravity() {
        return state.gravity;
    }

    /** Sets the gravity. */
    public void setGravity(double gravity) {
        state.gravity = driving("gravity", gravity);
        state.unsettle();
    }

    /** The speed at which gravity adds no more; 0 for no limit. */
    @Exposed(field = true)
    public double maxFall() {
        return state.maxFall;
    }

    /** Limits the speed of a fall. */
    public void setMaxFall(double maxFall) {
        state.maxFall = amount("maxFall", maxFall);
    }

    /** The share of its speed with which it comes back off what it hits: 0 stops, and 1 loses nothing. */
    @Exposed(field = true)
    public double bounce() {
        return state.bounce;
    }

    /** Sets how it bounces. */
    public void setBounce(double bounce) {
        state.bounce = amount("bounce", bounce);
    }

    /** The highest edge that it walks over with gravity; at first 1 pixel. */
    @Exposed(field = true)
    public double step() {
        return state.step;
    }

    /** Sets the highest edge that it walks over. */
    public void setStep(double step) {
        state.step = amount("step", step);
    }

    /** The pixels by which a move may shift sideways to clear a corner or enter a gap, up to 256; 0 at first. */
    @Exposed(field = true)
    public double nudge() {
        return state.nudge;
    }

    /** Sets how far a move may shift sideways. */
    public void setNudge(double nudge) {
        state.nudge = amount("nudge", Options.within("nudge", nudge, 0, 256));
    }

    /** The upward speed of its highest jump, for the routes of a body with gravity; 0, as at first, if it cannot jump. */
    @Exposed(field = true)
    public double jumpSpeed() {
        return state.jumpSpeed;
    }

    /** Lets its routes jump. */
    public void setJumpSpeed(double speed) {
        state.jumpSpeed = amount("jumpSpeed", speed);
    }

    /** Its speed on ladders, for the routes of a body with gravity; 0, as at first, if it cannot climb. */
    @Exposed(field = true)
    public double climbSpeed() {
        return state.climbSpeed;
    }

    /** Lets its routes climb. */
    public void setClimbSpeed(double speed) {
        state.climbSpeed = amount("climbSpeed", speed);
    }

    /** How many times as fast as the world its entity's time runs. */
    public double timeScale() {
        return state.entity.clock == null ? 1 : state.entity.clock.scale();
    }

    /** Sets its entity's time scale, from 0 to 100. */
    public void setTimeScale(double scale) {
        state.entity.clock().setScale(scale);
    }

    /** What its velocity last ran it into, or nothing if the way was free. */
    @Exposed(field = true)
    public @Nullable Hit hit() {
        return state.blocked ? state.velocityHit : null;
    }

    /** Whether its last move left it standing on something. */
    @Exposed(field = true)
    public boolean grounded() {
        return state.grounded;
    }

    /** The entity that it stands on, if that is no tile. */
    @Exposed(field = true)
    public @Nullable Entity ground() {
        return state.ground;
    }

    /** Lets it fall through the one-way platform that it stands on, and returns whether there was one. */
    @Exposed
    public boolean drop() {
        state.entity.beforeChange();
        return state.drop();
    }

    /** Whether a ladder is behind its middle or under its feet. */
    @Exposed(field = true)
    public boolean onLadder() {
        return state.onLadder();
    }

    /** Whether it holds on to a ladder: it does not fall, and passes one-way platforms. It lets go off the ladder. */
    @Exposed(field = true)
    public boolean climbing() {
        return state.climbing;
    }

    /** Takes hold of the ladder, if it is on one, or lets go. */
    public void setClimbing(boolean climbing) {
        state.entity.beforeChange();
        state.climbing = climbing && onLadder();
        state.unsettle();
    }

    /** Whether it is in the way of others. */
    @Exposed(field = true)
    public boolean solid() {
        return state.solid;
    }

    /** Puts it in the way of others, or out of it. */
    public void setSolid(boolean solid) {
        state.entity.beforeChange();
        if (state.solid != solid) {
            state.solid = solid;
            state.collider().changed();
        }
    }

    /** Whether it stops only what comes from above. Setting this makes it solid too. */
    @Exposed(field = true)
    public boolean oneWay() {
        return state.oneWay;
    }

    /** Makes it a one-way platform, or else a solid from every side. */
    public void setOneWay(boolean oneWay) {
        state.entity.beforeChange();
        state.oneWay = oneWay;
        state.solid |= oneWay;
        state.collider().changed();
    }

    /** Whether others can climb it and stand on its top. */
    @Exposed(field = true)
    public boolean ladder() {
        return state.ladder;
    }

    /** Makes it a ladder, or none. */
    public void setLadder(boolean ladder) {
        state.entity.beforeChange();
        state.ladder = ladder;
        state.collider().changed();
    }

    /** The collision group that it is in, by which others can {@code ignore} it or {@code collide} with it. */
    @Exposed(field = true)
    public String group() {
        return state.group;
    }

    /** Puts it in a collision group. */
    public void setGroup(String group) {
        state.entity.beforeChange();
        state.group = group;
        state.collider().changed();
    }

    /** Lets it pass these groups or types with no block and no touch. {@code "map"} is all tiles and scenery. */
    @Exposed
    public void ignore(String... names) {
        reset(names);
        state.ignored = with(state.ignored, names, true);
        state.regroup();
    }

    /** Lets these groups or types block it, though they are not solid. */
    @Exposed
    public void collide(String... names) {
        reset(names);
        state.collided = with(state.collided, names, true);
        state.regroup();
    }

    /** Undoes {@code ignore} and {@code collide} for these groups or types. */
    @Exposed
    public void reset(String... names) {
        state.entity.beforeChange();
        state.ignored = with(state.ignored, names, false);
        state.collided = with(state.collided, names, false);
        state.regroup();
    }

    /** Gives it a hitbox, counted from the entity's top left, in place of the shape that it has from Tiled. */
    @Exposed
    public void setBox(double x, double y, double width, double height) {
        amount("the width of setBox", width);
        amount("the height of setBox", height);
        Numbers.coordinate("the x of setBox", x);
        Numbers.coordinate("the y of setBox", y);
        state.hasBox = true;
        state.boxX = x;
        state.boxY = y;
        state.boxWidth = width;
        state.boxHeight = height;
        state.collider().changed();
    }

    /**
     * Adds or changes a named box that strikes the hurtboxes of others, which {@code touch} is told of. It is counted from
     * the entity's top left, and flips, scales and turns with the sprite.
     */
    @Exposed
    public void setHitbox(String name, double x, double y, double width, double height) {
        state.entity.hitboxes().set(name, true, x, y, width, height);
    }

    /** Adds or changes a named box that the hitboxes of others strike. It is placed as a hitbox is. */
    @Exposed
    public void setHurtbox(String name, double x, double y, double width, double height) {
        state.entity.hitboxes().set(name, false, x, y, width, height);
    }

    /** Takes away the hitbox or hurtbox of that name, if it has one. */
    @Exposed
    public void removeBox(String name) {
        state.entity.hitboxes().remove(name);
    }

    /** Fixes it to another entity where it is now. It goes wherever that goes, and its velocity and gravity rest. */
    @Exposed
    public void attach(Entity parent) {
        state.entity.attachment().attach(EntityState.of(parent));
    }

    /** Fixes its middle to a point of another's picture, counted from that one's top left. It flips when that does. */
    @Exposed
    public void attach(Entity parent, double x, double y) {
        state.entity.attachment().attach(EntityState.of(parent), x, y, true);
    }

    /** Frees it from its parent, where it is. */
    @Exposed
    public void detach() {
        state.entity.beforeChange();
        state.entity.attachment().detach();
    }

    /** The entity that it is attached to, if any. */
    @Exposed(field = true)
    public @Nullable Entity parent() {
        EntityState parent = Attachment.parentOf(state.entity);
        return parent == null ? null : parent.api;
    }

    /** The entities that are attached to it, in the order in which they were. */
    @Exposed(field = true)
    public List<Entity> children() {
        return state.entity.attachment().children().stream()
                .map(child -> child.api)
                .toList();
    }

    /**
     * Walks its entity to the object of a name on any map, round solids, through doors and over edges. The activity's
     * result is whether it got there.
     */
    public Activity walkTo(String map, String name, double speed) {
        return Journey.begin(state.entity, map, name, speed);
    }

    /** Walks its entity's middle to a point round solids; with gravity it jumps, drops and climbs. The result is whether it got there. */
    public Activity walkTo(double x, double y, double speed) {
        return WalkToPoint.begin(state.entity, x, y, speed);
    }

    /** The left edge of its hitbox on the map. */
    @Exposed(field = true)
    public double left() {
        return state.entity.x() + state.collider().left;
    }

    /** The top edge of its hitbox on the map. */
    @Exposed(field = true)
    public double top() {
        return state.entity.y() + state.collider().top;
    }

    /** The right edge of its hitbox on the map. */
    @Exposed(field = true)
    public double right() {
        return state.entity.x() + state.collider().right;
    }

    /** The bottom edge of its hitbox on the map. */
    @Exposed(field = true)
    public double bottom() {
        return state.entity.y() + state.collider().bottom;
    }

    private double driving(String field, double value) {
        Numbers.coordinate(field, value);
        state.entity.beforeChange();
        if (value != 0) {
            state.drive();
        }
        return value;
    }

    private double amount(String field, double value) {
        state.entity.beforeChange();
        return Numbers.size(field, value);
    }

    private List<String> with(List<String> keys, String[] names, boolean present) {
        state.entity.simulation.costs.work((long) STEPS_OF_A_NAME * (keys.size() + names.length));
        Set<String> changed = new LinkedHashSet<>(keys);
        for (String name : names) {
            String key = name == null ? "" : TypeNames.key(name);
            if (key.isEmpty()) {
                throw new IllegalArgumentException("a group or type needs a name");
            }
            changed.remove(key);
            if (present) {
                changed.add(key);
            }
        }
        return List.copyOf(changed);
    }
}
