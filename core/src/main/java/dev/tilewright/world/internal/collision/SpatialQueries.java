package dev.tilewright.world.internal.collision;

import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.collision.geometry.Convex;
import dev.tilewright.world.internal.collision.geometry.Outline;
import dev.tilewright.world.internal.sim.EntityList;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.motion.Hit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds things on a map by their place. {@link World} and {@link Entity} say what each question means. */
public final class SpatialQueries {
    /** Up to so many of a type, measuring them all is quicker than searching outward. */
    private static final int FEW = 32;

    private final CollisionWorld collisions;
    private final Sweep sweep;
    private final Colliders near = new Colliders();

    SpatialQueries(CollisionWorld collisions) {
        this.collisions = collisions;
        sweep = new Sweep(collisions);
    }

    public List<Entity> inRect(double x, double y, double width, double height, Predicate<Entity> wanted) {
        double right = Numbers.coordinate("the x of inRect", x)
                + Math.max(Numbers.reach("the width of inRect", width), Collider.SPECK);
        double bottom = Numbers.coordinate("the y of inRect", y)
                + Math.max(Numbers.reach("the height of inRect", height), Collider.SPECK);
        gather(x, y, right, bottom, null);
        return those(other -> other.overlaps(x, y, right, bottom) && wanted.test(other.entity.api));
    }

    public List<Entity> inRadius(double x, double y, double radius, Predicate<Entity> wanted) {
        Numbers.coordinate("the x of inRadius", x);
        Numbers.coordinate("the y of inRadius", y);
        double reach = Numbers.reach("the radius of inRadius", radius);
        gather(x - reach, y - reach, x + reach, y + reach, null);
        return those(other -> other.distanceSquared(x, y) <= reach * reach && wanted.test(other.entity.api));
    }

    public List<Entity> touching(Entity entity, Predicate<Entity> wanted) {
        Collider own = EntityState.of(entity).collider();
        gather(own.x + own.left, own.y + own.top, own.farRight(), own.farBottom(), own);
        return those(
                other -> own.overlaps(other) && CollisionWorld.notice(own, other) && wanted.test(other.entity.api));
    }

    public @Nullable Entity nearest(double x, double y, String type, double radius, @Nullable Entity but) {
        Numbers.coordinate("the x of nearest", x);
        Numbers.coordinate("the y of nearest", y);
        double most = Numbers.reach("the radius of nearest", radius);
        List<MapInstance> maps = collisions.plane.maps();
        int count = 0;
        for (int i = 0; i < maps.size(); i++) {
            count += maps.get(i).members.ofType(type).size();
        }
        // Outward in growing squares, for as long as those hold fewer entities than the type has.
        for (double reach = 32; count > FEW && reach < 4 * most; reach *= 4) {
            double within = Math.min(reach, most);
            gather(x - within, y - within, x + within, y + within, null);
            Entity nearest = nearestOfNear(x, y, type, within, but);
            if (nearest != null || within == most) {
                return nearest;
            }
            if (near.size() > count) {
                break;
            }
        }
        near.cutTo(0);
        collisions.charge(count);
        for (int m = 0; m < maps.size(); m++) {
            EntityList all = maps.get(m).members.ofType(type);
            for (int i = 0; i < all.size(); i++) {
                if (collisions.plane.holds(all.get(i))) {
                    near.add(all.get(i).collider());
                }
            }
        }
        return nearestOfNear(x, y, type, most, but);
    }

    public boolean solidAt(double x, double y, double width, double height) {
        return collisions.overlap.any(
                Solidity.SOLID,
                null,
                Numbers.coordinate("the x of solidAt", x),
                Numbers.coordinate("the y of solidAt", y),
                x + Numbers.reach("the width of solidAt", width),
                y + Numbers.reach("the height of solidAt", height));
    }

    public @Nullable Hit raycast(World world, double x, double y, double toX, double toY, @Nullable String type) {
        if (!cast("raycast", x, y, toX, toY, type, true)) {
            return null;
        }
        Contact contact = sweep.first;
        double dx = (toX - x) * contact.time;
        double dy = (toY - y) * contact.time;
        Hit hit = new Hit(world);
        double endX = contact.hasFaceX() ? contact.face : x + dx;
        double endY = contact.hasFaceY() ? contact.face : y + dy;
        contact.report(hit, endX, endY, StrictMath.hypot(endX - x, endY - y));
        hit.addSides(contact.normalX, contact.normalY);
        return hit;
    }

    public boolean lineOfSight(double x, double y, double toX, double toY) {
        return !cast("lineOfSight", x, y, toX, toY, null, false);
    }

    public boolean sees(Entity viewer, Entity other) {
        Collider from = EntityState.of(viewer).collider();
        Collider to = EntityState.of(other).collider();
        ask(from, to, null, false);
        sweep.setBox(from.centerX(), from.centerY(), from.centerX(), from.centerY());
        return from.collisions == to.collisions
                && !sweep.run(to.centerX() - from.centerX(), to.centerY() - from.centerY());
    }

    /** The share of a straight way that is free for an entity, with its middle going from one point to another. */
    public double freeShare(Entity entity, @Nullable Entity excused, double x, double y, double toX, double toY) {
        Collider collider = EntityState.of(entity).collider();
        double halfWidth = (collider.right - collider.left) / 2;
        double halfHeight = (collider.bottom - collider.top) / 2;
        ask(collider, excused == null ? null : EntityState.of(excused).collider(), null, true);
        sweep.setBox(x - halfWidth, y - halfHeight, x + halfWidth, y + halfHeight);
        boolean blocked = sweep.run(toX - x, toY - y);
        return !blocked || (1 - sweep.first.time) * (Math.abs(toX - x) + Math.abs(toY - y)) < sweep.slack
                ? 1
                : sweep.first.time;
    }

    /** The shape of an entity's object on the map, or the one point in its middle if it was spawned. */
    public Outline outlineOf(Entity entity) {
        MapObject object = EntityState.of(entity).object;
        return object == null
                ? new Outline(List.of(new Point(entity.centerX(), entity.centerY())), false)
                : collisions.shapes.outlineOf(EntityState.of(entity), object).moved(entity.x(), entity.y());
    }

    /** Shows every shape in an area, some more than once, with how it is in the way: open, solid, one_way or ladder; then every hitbox and hurtbox. */
    public void shapesIn(Box area, BiConsumer<List<Point>, String> viewer) {
        ShapeQuery probe = new ShapeQuery(collisions) {
            @Override
            void meet(Convex shape, Obstacle obstacle, Solidity kind) {
                viewer.accept(
                        new Outline(shape.corners(), true)
                                .moved(obstacle.x, obstacle.y)
                                .points(),
                        kind.name().toLowerCase(Locale.ROOT));
            }
        };
        probe.setBox(area.x(), area.y(), area.right(), area.bottom());
        probe.aim(0, 0);
        probe.scan(true);
        collisions.hitboxes.show(viewer);
    }

    private boolean cast(
            String call, double x, double y, double toX, double toY, @Nullable String type, boolean platforms) {
        if (!(Math.abs(x) + Math.abs(y) + Math.abs(toX) + Math.abs(toY) <= 1e12)) {
            for (double coordinate : new double[] {x, y, toX, toY}) {
                Numbers.coordinate("each coordinate of " + call, coordinate);
            }
        }
        ask(null, null, type, platforms);
        sweep.setBox(x, y, x, y);
        return sweep.run(toX - x, toY - y);
    }

    private void ask(@Nullable Collider asker, @Nullable Collider excused, @Nullable String type, boolean platforms) {
        sweep.askFor(asker, excused);
        sweep.target = type;
        sweep.landsOnPlatforms = platforms;
    }

    private void gather(double left, double top, double right, double bottom, @Nullable Collider but) {
        near.cutTo(0);
        collisions.gather(left, top, right, bottom, but, near);
    }

    private List<Entity> those(Predicate<Collider> wanted) {
        near.sortFrom(0);
        List<Entity> entities = new ArrayList<>();
        for (int i = 0; i < near.size(); i++) {
            if (wanted.test(near.get(i))) {
                entities.add(near.get(i).entity.api);
            }
        }
        return entities;
    }

    private @Nullable Entity nearestOfNear(double x, double y, String type, double within, @Nullable Entity but) {
        Collider nearest = null;
        double least = within * within;
        for (int i = 0; i < near.size(); i++) {
            Collider other = near.get(i);
            double dx = other.centerX() - x;
            double dy = other.centerY() - y;
            double distance = dx * dx + dy * dy;
            boolean nearer = distance < least || (distance == least && (nearest == null || other.comesBefore(nearest)));
            if (nearer && other.entity.api != but && other.entity.is(type)) {
                nearest = other;
                least = distance;
            }
        }
        return nearest == null ? null : nearest.entity.api;
    }
}
