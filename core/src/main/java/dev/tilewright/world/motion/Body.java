package dev.tilewright.world.motion;

import dev.tilewright.Internal;
import dev.tilewright.world.Backstage;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.TypeNames;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.motion.CollisionFlags.Solidity;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** How an entity moves and is in the way. The engine moves it by its velocity each tick, after its {@code update}. */
public final class Body {
    /** A bounce off the floor at less than so many ticks of gravity is none, so that a ball comes to rest. */
    private static final double LEAST_BOUNCE = 3;

    @Saved
    double gravity;

    @Saved
    double step = 1;

    @Saved
    boolean grounded;

    @Saved
    @Nullable
    Entity ground;

    @Saved
    boolean climbing;

    /** Whether it has ever moved among solids. Only then do they push it. */
    @Saved
    boolean mobile;

    @Saved
    boolean hasBox;

    @Saved
    double boxX;

    @Saved
    double boxY;

    @Saved
    double boxWidth;

    @Saved
    double boxHeight;

    /** Those that it has been told it touches, in the order of spawning. */
    @Saved
    List<Entity> overlaps = new ArrayList<>(4);

    @Saved
    private double vx;

    @Saved
    private double vy;

    @Saved
    private double maxFall;

    @Saved
    private double bounce;

    /** Whether it has ever had velocity or gravity. Only then does it cost anything each tick. */
    @Saved
    private boolean driven;

    @Saved
    private boolean solid;

    @Saved
    private boolean oneWay;

    @Saved
    private boolean ladder;

    @Saved
    private String group;

    @Saved
    private List<String> ignored = List.of();

    @Saved
    private List<String> collided = List.of();

    /** What its own moves report. */
    @Saved
    private @Nullable Hit moveHit;

    @Saved
    private @Nullable Hit velocityHit;

    @Saved
    private boolean blocked;

    private final Entity entity;

    /** The body of an entity, as its properties describe it. */
    @Internal
    public Body(Entity entity) {
        this.entity = entity;
        CollisionFlags traits = Backstage.stage(entity).space().shapes.traitsOf(entity);
        solid = traits.isSolid();
        oneWay = traits.isOneWay();
        ladder = traits.isLadder();
        group = traits.groupName();
    }

    /** Whose body this is. */
    @Internal
    public Entity entity() {
        return entity;
    }

    /** Pixels a second to the right. What is in the way takes off the part that leads into it. */
    @Exposed(field = true)
    public double vx() {
        return vx;
    }

    /** Sets the velocity to the right. */
    public void setVx(double vx) {
        this.vx = driving("vx", vx);
    }

    /** Pixels a second downward. What is in the way takes off the part that leads into it. */
    @Exposed(field = true)
    public double vy() {
        return vy;
    }

    /** Sets the velocity downward. */
    public void setVy(double vy) {
        this.vy = driving("vy", vy);
    }

    /** What is added to {@code vy} in a second. With any, it walks on slopes and rides on what it stands on. */
    @Exposed(field = true)
    public double gravity() {
        return gravity;
    }

    /** Sets the gravity. */
    public void setGravity(double gravity) {
        this.gravity = driving("gravity", gravity);
        collider().adrift = false;
    }

    /** The speed at which gravity adds no more; 0 for no limit. */
    @Exposed(field = true)
    public double maxFall() {
        return maxFall;
    }

    /** Limits the speed of a fall. */
    public void setMaxFall(double maxFall) {
        this.maxFall = amount("maxFall", maxFall);
    }

    /** The share of its speed with which it comes back off what it hits: 0 stops, and 1 loses nothing. */
    @Exposed(field = true)
    public double bounce() {
        return bounce;
    }

    /** Sets how it bounces. */
    public void setBounce(double bounce) {
        this.bounce = amount("bounce", bounce);
    }

    /** The highest edge that it walks over with gravity; at first 1 pixel. */
    @Exposed(field = true)
    public double step() {
        return step;
    }

    /** Sets the highest edge that it walks over. */
    public void setStep(double step) {
        this.step = amount("step", step);
    }

    /** What its velocity last ran it into, or nothing if the way was free. */
    @Exposed(field = true)
    public @Nullable Hit hit() {
        return blocked ? velocityHit : null;
    }

    /** Whether its last move left it standing on something. */
    @Exposed(field = true)
    public boolean grounded() {
        return grounded;
    }

    /** The entity that it stands on, if that is no tile. */
    @Exposed(field = true)
    public @Nullable Entity ground() {
        return ground;
    }

    /** Lets it fall through the one-way platform that it stands on, and returns whether there was one. */
    @Exposed
    public boolean drop() {
        beforeChange();
        Collider collider = collider();
        boolean dropped = collider.space.mover.drop(this, collider);
        if (dropped) {
            stand(false, null);
        }
        return dropped;
    }

    /** Whether a ladder is behind its middle or under its feet. */
    @Exposed(field = true)
    public boolean onLadder() {
        Collider collider = collider();
        return collider.space.mover.findsLadder(collider, 0.5);
    }

    /** Whether it holds on to a ladder: it does not fall, and passes one-way platforms. It lets go off the ladder. */
    @Exposed(field = true)
    public boolean climbing() {
        return climbing;
    }

    /** Takes hold of the ladder, if it is on one, or lets go. */
    public void setClimbing(boolean climbing) {
        beforeChange();
        this.climbing = climbing && onLadder();
        collider().adrift = false;
    }

    /** Whether it is in the way of others. */
    @Exposed(field = true)
    public boolean solid() {
        return solid;
    }

    /** Puts it in the way of others, or out of it. */
    public void setSolid(boolean solid) {
        beforeChange();
        if (this.solid != solid) {
            this.solid = solid;
            collider().changed();
        }
    }

    /** Whether it stops only what comes from above. Setting this makes it solid too. */
    @Exposed(field = true)
    public boolean oneWay() {
        return oneWay;
    }

    /** Makes it a one-way platform, or else a solid from every side. */
    public void setOneWay(boolean oneWay) {
        beforeChange();
        this.oneWay = oneWay;
        solid |= oneWay;
        collider().changed();
    }

    /** Whether others can climb it and stand on its top. */
    @Exposed(field = true)
    public boolean ladder() {
        return ladder;
    }

    /** Makes it a ladder, or none. */
    public void setLadder(boolean ladder) {
        beforeChange();
        this.ladder = ladder;
        collider().changed();
    }

    /** The collision group that it is in, by which others can {@code ignore} it or {@code collide} with it. */
    @Exposed(field = true)
    public String group() {
        return group;
    }

    /** Puts it in a collision group. */
    public void setGroup(String group) {
        beforeChange();
        this.group = group;
        collider().changed();
    }

    /** Lets it pass these groups or types with no block and no touch. {@code "map"} is all tiles and scenery. */
    @Exposed
    public void ignore(String... names) {
        reset(names);
        ignored = with(ignored, names, true);
        regroup();
    }

    /** Lets these groups or types block it, though they are not solid. */
    @Exposed
    public void collide(String... names) {
        reset(names);
        collided = with(collided, names, true);
        regroup();
    }

    /** Undoes {@code ignore} and {@code collide} for these groups or types. */
    @Exposed
    public void reset(String... names) {
        beforeChange();
        ignored = with(ignored, names, false);
        collided = with(collided, names, false);
        regroup();
    }

    /** Gives it a hit box, counted from the entity's top left, in place of the shape that it has from Tiled. */
    @Exposed
    public void setBox(double x, double y, double width, double height) {
        amount("the width of setBox", width);
        amount("the height of setBox", height);
        Numbers.coordinate("the x of setBox", x);
        Numbers.coordinate("the y of setBox", y);
        hasBox = true;
        boxX = x;
        boxY = y;
        boxWidth = width;
        boxHeight = height;
        collider().changed();
    }

    /** The left edge of its hit box on the map. */
    @Exposed(field = true)
    public double left() {
        return entity.x() + collider().left;
    }

    /** The top edge of its hit box on the map. */
    @Exposed(field = true)
    public double top() {
        return entity.y() + collider().top;
    }

    /** The right edge of its hit box on the map. */
    @Exposed(field = true)
    public double right() {
        return entity.x() + collider().right;
    }

    /** The bottom edge of its hit box on the map. */
    @Exposed(field = true)
    public double bottom() {
        return entity.y() + collider().bottom;
    }

    /** See {@link Entity#move}. */
    @Internal
    public @Nullable Hit move(double dx, double dy) {
        Numbers.finite("the dx of move", dx);
        Numbers.finite("the dy of move", dy);
        beforeChange();
        setOut();
        Collider collider = collider();
        boolean stopped = collider.space.mover.move(this, collider, dx, dy, false);
        collider.adrift = isAdrift();
        return stopped ? moveHit : null;
    }

    /** Whether it needs {@link #tick}. */
    @Internal
    public boolean isDriven() {
        return driven;
    }

    /** Lets gravity act, and moves it by its velocity. */
    @Internal
    public void tick(double dt) {
        if (gravity != 0 && !climbing) {
            vy += gravity * dt;
            if (maxFall > 0 && vy * Math.signum(gravity) > maxFall) {
                vy = Math.copySign(maxFall, gravity);
            }
        }
        if (vx == 0 && vy == 0 && !climbing) {
            blocked = false;
            return;
        }
        setOut();
        Collider collider = collider();
        if (collider.movesFreely(vx * dt, vy * dt)) {
            blocked = false;
            Backstage.moveTo(entity, collider.x + vx * dt, collider.y + vy * dt);
        } else {
            blocked = collider.space.mover.move(this, collider, vx * dt, vy * dt, true);
            collider.adrift = isAdrift();
        }
    }

    /** Forgets what it stood on, for it has been put somewhere else. */
    @Internal
    public void lift() {
        stand(false, null);
    }

    /** Counts an overlap as having begun long ago, so that there is no {@code touch} for it. */
    @Internal
    public void assumeOverlap(Entity other) {
        addOverlap(other);
    }

    /** The hit that its next report goes into. */
    Hit hitOf(boolean velocity) {
        return Objects.requireNonNull(velocity ? velocityHit : moveHit);
    }

    void stand(boolean grounded, @Nullable Entity ground) {
        this.grounded = grounded;
        this.ground = ground;
    }

    /** At the top of a ladder it stays there, and does not hop. */
    void stopClimbing() {
        climbing = false;
        vy = vy * gravity < 0 ? 0 : vy;
    }

    /** Takes the part of the velocity that leads into a surface off it, or turns that part round. */
    void rebound(double normalX, double normalY, boolean floor) {
        double into = vx * normalX + vy * normalY;
        if (floor
                && -into * bounce
                        < LEAST_BOUNCE * Math.abs(gravity) * entity.world().dt()) {
            vy = vy * gravity > 0 ? 0 : vy;
        } else if (into < 0 && bounce == 0 && normalY * gravity < 0 && vx * normalX < 0 && !climbing) {
            vx = 0;
        } else if (into < 0) {
            vx -= (1 + bounce) * into * normalX;
            vy -= (1 + bounce) * into * normalY;
        }
    }

    Solidity kind() {
        return Solidity.of(solid, oneWay, ladder);
    }

    boolean isChoosy() {
        return !ignored.isEmpty() || !collided.isEmpty();
    }

    boolean collidesWithMore() {
        return !collided.isEmpty();
    }

    /** How an obstacle is in the way of this body. */
    Solidity kindOf(Obstacle obstacle) {
        if (answers(obstacle, collided)) {
            return obstacle.kind == Solidity.OPEN ? Solidity.SOLID : obstacle.kind;
        }
        return answers(obstacle, ignored) ? Solidity.OPEN : obstacle.kind;
    }

    boolean ignores(Obstacle obstacle) {
        return answers(obstacle, ignored) && !answers(obstacle, collided);
    }

    /** Notes an overlap, and returns whether it is new. */
    boolean addOverlap(Entity other) {
        long sequence = Backstage.sequence(other);
        int low = 0;
        for (int high = overlaps.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (Backstage.sequence(overlaps.get(middle)) < sequence) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low < overlaps.size() && overlaps.get(low) == other) {
            return false;
        }
        overlaps.add(low, other);
        collider().space.touches.engage(collider());
        return true;
    }

    private void setOut() {
        mobile = true;
        if (moveHit == null) {
            moveHit = new Hit(entity.world());
        }
    }

    private boolean isAdrift() {
        return gravity == 0 && !grounded && !climbing && collided.isEmpty();
    }

    private void regroup() {
        collider().choosy = isChoosy() ? this : null;
        collider().adrift = false;
    }

    private Collider collider() {
        return Backstage.collider(entity);
    }

    private double driving(String field, double value) {
        Numbers.coordinate(field, value);
        beforeChange();
        if (!driven && value != 0) {
            driven = true;
            velocityHit = new Hit(entity.world());
            Backstage.enlist(entity);
        }
        return value;
    }

    private double amount(String field, double value) {
        beforeChange();
        return Numbers.size(field, value);
    }

    private void beforeChange() {
        Backstage.beforeChange(entity);
    }

    private static boolean answers(Obstacle obstacle, List<String> keys) {
        for (int i = 0; i < keys.size(); i++) {
            if (obstacle.answersTo(keys.get(i))) {
                return true;
            }
        }
        return false;
    }

    private static List<String> with(List<String> keys, String[] names, boolean present) {
        List<String> changed = new ArrayList<>(keys);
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
