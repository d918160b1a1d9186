package dev.tilewright.world.internal.collision;

import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.motion.Body;
import dev.tilewright.world.motion.Hit;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** An entity's velocity, hitbox and footing, and its motion in a tick. {@link Body} is its API. */
public final class BodyState {
    /** A bounce off the floor at less than so many ticks of gravity is none, so that a ball comes to rest. */
    private static final double LEAST_BOUNCE = 3;

    @Saved("gravity")
    public double gravity;

    @Saved("step")
    public double step = 1;

    @Saved("jumpSpeed")
    public double jumpSpeed;

    @Saved("climbSpeed")
    public double climbSpeed;

    @Saved("nudge")
    public double nudge;

    /** The first tick in which being pressed would be a new crush. */
    @Saved("crushedUntil")
    long crushedUntil;

    @Saved("grounded")
    public boolean grounded;

    @Saved("ground")
    public @Nullable Entity ground;

    @Saved("climbing")
    public boolean climbing;

    /** Whether it has ever moved among solids. Only then do they push it. */
    @Saved("mobile")
    boolean mobile;

    @Saved("hasBox")
    public boolean hasBox;

    @Saved("boxX")
    public double boxX;

    @Saved("boxY")
    public double boxY;

    @Saved("boxWidth")
    public double boxWidth;

    @Saved("boxHeight")
    public double boxHeight;

    /** Those that it has been told it touches, in the order of spawning. */
    @Saved("overlaps")
    public List<Entity> overlaps = new ArrayList<>(4);

    @Saved("vx")
    public double vx;

    @Saved("vy")
    public double vy;

    @Saved("maxFall")
    public double maxFall;

    @Saved("bounce")
    public double bounce;

    /** Whether it has ever had velocity or gravity. Only then does it cost anything each tick. */
    @Saved("driven")
    private boolean driven;

    @Saved("solid")
    public boolean solid;

    @Saved("oneWay")
    public boolean oneWay;

    @Saved("ladder")
    public boolean ladder;

    @Saved("group")
    public String group;

    @Saved("ignored")
    public List<String> ignored = List.of();

    @Saved("collided")
    public List<String> collided = List.of();

    /** What its own moves report. */
    @Saved("moveHit")
    private @Nullable Hit moveHit;

    @Saved("velocityHit")
    public @Nullable Hit velocityHit;

    @Saved("blocked")
    public boolean blocked;

    public final EntityState entity;
    public final Body api = new Body(this);

    /** The body of an entity, as its properties describe it. */
    public BodyState(EntityState entity) {
        this.entity = entity;
        CollisionFlags flags = entity.map.plane.collision().shapes.flagsOf(entity);
        solid = flags.isSolid();
        oneWay = flags.isOneWay();
        ladder = flags.isLadder();
        group = flags.groupName();
    }

    /** See {@link Entity#move}. */
    public @Nullable Hit move(double dx, double dy) {
        Numbers.finite("the dx of move", dx);
        Numbers.finite("the dy of move", dy);
        entity.beforeChange();
        setOut();
        Collider collider = collider();
        boolean stopped = collider.collisions.mover.move(this, collider, dx, dy, false);
        collider.adrift = isAdrift();
        return stopped ? moveHit : null;
    }

    /** Whether it needs {@link #tick}. */
    public boolean isDriven() {
        return driven;
    }

    /** Lets gravity act, and moves it by its velocity. */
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
            entity.moveTo(collider.x + vx * dt, collider.y + vy * dt);
        } else {
            blocked = collider.collisions.mover.move(this, collider, vx * dt, vy * dt, true);
            collider.adrift = isAdrift();
        }
    }

    /** Notes that it has velocity or gravity, and so needs ticks from now on. */
    public void drive() {
        if (!driven) {
            driven = true;
            velocityHit = new Hit(entity.simulation.world);
            entity.map.members.enlist(entity);
        }
    }

    /** See {@link Body#drop}. */
    public boolean drop() {
        Collider collider = collider();
        boolean dropped = collider.collisions.mover.drop(this, collider);
        if (dropped) {
            lift();
        }
        return dropped;
    }

    public boolean onLadder() {
        Collider collider = collider();
        return collider.collisions.mover.findsLadder(collider, 0.5);
    }

    /** Makes its next move a full one, since what it is or holds on to has changed. */
    public void unsettle() {
        collider().adrift = false;
    }

    /** Forgets what it stood on, for it has been put somewhere else. */
    public void lift() {
        stand(false, null);
    }

    /** Counts an overlap as having begun long ago, so that there is no {@code touch} for it. */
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
        double dt = entity.simulation.dt * Math.max(1, entity.pace());
        if (floor && -into * bounce < LEAST_BOUNCE * Math.abs(gravity) * dt) {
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

    /** See {@link Collider#kin}. */
    String kinOf(Collider own) {
        for (int i = 0; i < ignored.size() && collided.isEmpty(); i++) {
            if (own.answersTo(ignored.get(i))) {
                return ignored.get(i);
            }
        }
        return "";
    }

    /** Notes an overlap, and returns whether it is new. */
    boolean addOverlap(Entity other) {
        long sequence = EntityState.of(other).sequence;
        int low = 0;
        for (int high = overlaps.size(); low < high; ) {
            int middle = (low + high) >>> 1;
            if (EntityState.of(overlaps.get(middle)).sequence < sequence) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        if (low < overlaps.size() && overlaps.get(low) == other) {
            return false;
        }
        overlaps.add(low, other);
        collider().collisions.feelers.told(collider(), sequence);
        return true;
    }

    private void setOut() {
        mobile = true;
        if (moveHit == null) {
            moveHit = new Hit(entity.simulation.world);
        }
    }

    private boolean isAdrift() {
        return gravity == 0 && !grounded && !climbing && collided.isEmpty();
    }

    public void regroup() {
        collider().choosy = isChoosy() ? this : null;
        collider().collisions.regroup(collider(), kinOf(collider()));
        collider().adrift = false;
    }

    public Collider collider() {
        return entity.collider();
    }

    private boolean answers(Obstacle obstacle, List<String> keys) {
        if (!keys.isEmpty()) {
            collider().collisions.charge(keys.size());
        }
        for (int i = 0; i < keys.size(); i++) {
            if (obstacle.answersTo(keys.get(i))) {
                return true;
            }
        }
        return false;
    }
}
