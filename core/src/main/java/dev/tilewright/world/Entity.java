package dev.tilewright.world;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.collision.Collider;
import dev.tilewright.world.internal.collision.SpatialQueries;
import dev.tilewright.world.internal.navigation.Chase;
import dev.tilewright.world.internal.navigation.Follow;
import dev.tilewright.world.internal.navigation.Walk;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.internal.types.EntityFields;
import dev.tilewright.world.motion.Body;
import dev.tilewright.world.motion.Hit;
import dev.tilewright.world.motion.Repeat;
import dev.tilewright.world.time.Activity;
import dev.tilewright.world.time.Task;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.Light;
import dev.tilewright.world.view.Sprite;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A thing in the world. A type overrides the callbacks that it needs. Its constructor should only keep the services that
 * it is handed: the entity is in no world until {@link #init}, and tools make one just to read its defaults.
 *
 * <p>Units are pixels, y grows downward, and x and y are the top left of the unrotated bounding box.
 */
public class Entity {
    final EntityState state = new EntityState(this);

    /** An entity that is in no world yet. */
    public Entity() {}

    /** Called once, when every entity of the map exists and has its properties. */
    protected void init() {}

    /** Called each tick with the fixed timestep: the seconds that a tick lasts, times the time scale. */
    protected void update(double dt) {}

    /** Called once when an overlap with another entity begins. */
    protected void touch(Entity other) {}

    /** Called once when an overlap ends. */
    protected void leave(Entity other) {}

    /** Called each frame to draw in the world, after the entity's sprite. It cannot change the game. */
    protected void draw(Canvas canvas) {}

    /** Called each frame to draw on the screen, above the world. It cannot change the game. */
    protected void hud(Canvas canvas) {}

    /** Called when a persistent entity has come to another map, and when the map of any other is entered again. */
    protected void arrive() {}

    /** Called each tick in place of {@code update} while the world is paused. */
    protected void paused() {}

    /** Called in place of {@code init} when the entity has been loaded from a save. */
    protected void restore() {}

    /**
     * Called before {@code restore} if the save has an older version of its type, with that version and with the Java
     * fields as they were saved. What a script had on {@code self} is there already.
     */
    protected void migrate(int version, Map<String, @Nullable Object> fields) {}

    /** The world that it lives in. */
    public final World world() {
        return state.world();
    }

    /** The id of its object in Tiled; a negative number if it was spawned or has travelled. */
    @Exposed(field = true)
    public final long id() {
        return state.id;
    }

    /** The registered name of its type; for scenery, the type as the map has it. */
    @Exposed(field = true)
    public final String type() {
        return state.type;
    }

    /** Its name in Tiled, by which the world finds it. */
    @Exposed(field = true)
    public final String name() {
        return state.name();
    }

    /** Renames it. */
    public final void setName(String name) {
        state.rename(name);
    }

    /** The left of its box. */
    @Exposed(field = true)
    public final double x() {
        return state.x();
    }

    /** Puts it there, whatever is in the way. */
    public final void setX(double x) {
        state.setPosition(x, state.y());
    }

    /** The top of its box. */
    @Exposed(field = true)
    public final double y() {
        return state.y();
    }

    /** Puts it there, whatever is in the way. */
    public final void setY(double y) {
        state.setPosition(state.x(), y);
    }

    /** The width of its box. */
    @Exposed(field = true)
    public final double width() {
        return state.width();
    }

    /** Resizes it. */
    public final void setWidth(double width) {
        state.resize(Numbers.extent("width", width), state.height());
    }

    /** The height of its box. */
    @Exposed(field = true)
    public final double height() {
        return state.height();
    }

    /** Resizes it. */
    public final void setHeight(double height) {
        state.resize(state.width(), Numbers.extent("height", height));
    }

    /** Puts it somewhere else with no glide in between, whatever is in the way. */
    @Exposed
    public final void teleport(double x, double y) {
        state.teleport(x, y);
    }

    /** Moves it as far as solids let it, sliding along them. Returns what it hit, or nothing if the way was free. */
    @Exposed
    public final @Nullable Hit move(double dx, double dy) {
        Collider collider = state.collider;
        if (collider != null && !state.colliderLags && collider.movesFreely(dx, dy)) {
            state.moveTo(state.x() + dx, state.y() + dy);
            return null;
        }
        return state.body().move(dx, dy);
    }

    /** Moves its middle toward a point, by the distance or until it is there. Returns what it hit, as move does. */
    @Exposed
    public final @Nullable Hit moveToward(double x, double y, double distance) {
        double dx = Numbers.coordinate("the x of moveToward", x) - centerX();
        double dy = Numbers.coordinate("the y of moveToward", y) - centerY();
        double length = Math.sqrt(dx * dx + dy * dy);
        boolean arrives = length == 0 || Numbers.finite("the distance of moveToward", distance) >= length;
        return arrives ? move(dx, dy) : move(dx / length * distance, dy / length * distance);
    }

    /** Takes its middle once along a polyline or other shape, in pixels a second, whatever is in the way. */
    @Exposed
    public final Activity follow(Entity path, double speed) {
        return follow(path, speed, Repeat.ONCE);
    }

    /** Takes its middle along a polyline or other shape: {@code once}, in a {@code loop}, or to {@code bounce}. */
    @Exposed
    public final Activity follow(Entity path, double speed, Repeat repeat) {
        return walk(Follow.along(path, speed, repeat));
    }

    /** Takes its middle once through a list of points, such as a route. */
    @Exposed
    public final Activity follow(List<Point> points, double speed) {
        return follow(points, speed, Repeat.ONCE);
    }

    /** Takes its middle through a list of points: {@code once}, in a {@code loop}, or to {@code bounce}. */
    @Exposed
    public final Activity follow(List<Point> points, double speed, Repeat repeat) {
        return walk(Follow.through(points, speed, repeat));
    }

    /** Walks after another entity by pathfinding round solids, until it is halted or the other is gone. */
    @Exposed
    public final Activity chase(Entity target, double speed) {
        Activity current = Walk.of(this);
        return current != null && Chase.goesOn(current, target, speed) ? current : walk(Chase.after(target, speed));
    }

    /** Ends its {@code follow} or {@code chase}, and takes away its velocity. */
    @Exposed
    public final void halt() {
        body().setVx(0);
        body().setVy(0);
        Walk.end(this);
    }

    /** The middle of its hitbox. */
    @Exposed(field = true)
    public final double centerX() {
        return state.collider().centerX();
    }

    /** The middle of its hitbox. */
    @Exposed(field = true)
    public final double centerY() {
        return state.collider().centerY();
    }

    /** The distance from its middle to that of another. */
    @Exposed(query = true)
    public final double distanceTo(Entity other) {
        double dx = other.centerX() - centerX();
        double dy = other.centerY() - centerY();
        return Math.sqrt(dx * dx + dy * dy);
    }

    /** Whether nothing that would block it is between its middle and that of another. */
    @Exposed(query = true)
    public final boolean sees(Entity other) {
        return queries().sees(this, other);
    }

    /** Whether its shape overlaps that of another. A shared edge is no overlap. */
    @Exposed(query = true)
    public final boolean overlaps(Entity other) {
        return state.map.plane.holds(other.state) && state.collider().overlaps(other.state.collider());
    }

    /** The entities that it overlaps just now, in the order they were spawned. */
    @Exposed(query = true)
    public final List<Entity> touching() {
        return queries().touching(this, other -> true);
    }

    /** The entities of a type and its subtypes that it overlaps just now. */
    @Exposed(query = true)
    public final List<Entity> touching(String type) {
        return queries().touching(this, other -> other.is(type));
    }

    /** The nearest other entity of a type, from middle to middle, if there is any. */
    @Exposed(query = true)
    public final @Nullable Entity nearest(String type) {
        return nearest(type, Double.POSITIVE_INFINITY);
    }

    /** The nearest other entity of a type, if one is within the radius. */
    @Exposed(query = true)
    public final @Nullable Entity nearest(String type, double radius) {
        return queries().nearest(centerX(), centerY(), type, radius, this);
    }

    /** How it moves and is in the way. */
    @Exposed(field = true)
    public final Body body() {
        return state.body().api;
    }

    /** Whether it has been removed. */
    @Exposed(field = true)
    public final boolean removed() {
        return state.removed;
    }

    /** Takes it out of the world. It gets no more calls, and its timers, tweens and tasks end. */
    @Exposed
    public final void remove() {
        state.remove();
    }

    /** Whether it travels along to the next map. Its type or a property of this name sets it at first. */
    @Exposed(field = true)
    public final boolean persistent() {
        return state.persistent;
    }

    /** Says whether it travels along to the next map. */
    public final void setPersistent(boolean persistent) {
        // A constructor may say so too.
        if (state.simulation != null) {
            state.simulation.checkMayChange();
        }
        state.persistent = persistent;
    }

    /** Whether it is of that type or a subtype. */
    @Exposed(query = true)
    public final boolean is(String type) {
        return state.is(type);
    }

    /** All of its properties as it was given them, declared or not. */
    @Exposed(field = true)
    public final Map<String, @Nullable Object> properties() {
        return state.properties();
    }

    /** How it looks. */
    @Exposed(field = true)
    public final Sprite sprite() {
        return state.sprite();
    }

    /** A field by its name, whichever language the entity is in, or null. A dot leads on: {@code sprite.alpha}. */
    public final @Nullable Object get(String field) {
        return EntityFields.get(this, field);
    }

    /** A field by its name, as the given type. */
    public final <T> T get(String field, Class<T> type) {
        return EntityFields.get(this, field, type);
    }

    /** Sets a field by its name, whichever language the entity is in. */
    public final void set(String field, @Nullable Object value) {
        state.simulation().checkMayChange();
        EntityFields.set(this, field, value);
    }

    /** Whether {@link #call} would find the method. */
    public final boolean responds(String method) {
        return state.behavior != null && state.behavior.hasMethod(method);
    }

    /** Calls a script's method or an exposed Java method by its name, and returns its result. */
    public final @Nullable Object call(String method, @Nullable Object... arguments) {
        return EntityFields.behaviorWith(this, method).call(method, arguments);
    }

    /** Calls one of its methods once, after so many seconds. */
    @Exposed
    public final Activity after(double seconds, String method, @Nullable Object... arguments) {
        return state.scheduler().timer(seconds, false, method, arguments);
    }

    /** Calls a function once, after so many seconds. A save keeps a script's function, but not a Java lambda. */
    @Exposed
    public final Activity after(double seconds, Runnable action) {
        return state.scheduler().timer(seconds, false, action);
    }

    /** Calls one of its methods again and again, so many seconds apart. */
    @Exposed
    public final Activity every(double seconds, String method, @Nullable Object... arguments) {
        return state.scheduler().timer(seconds, true, method, arguments);
    }

    /** Calls a function again and again, so many seconds apart. */
    @Exposed
    public final Activity every(double seconds, Runnable action) {
        return state.scheduler().timer(seconds, true, action);
    }

    /** Runs one of its methods as a task, at once and up to its first wait. In Java the method returns Steps. */
    @Exposed
    public final Activity start(String method, @Nullable Object... arguments) {
        return state.scheduler().start(method, arguments);
    }

    /** Runs a function as a task, at once and up to its first wait. */
    @Exposed
    public final Activity start(Task task) {
        return state.scheduler().start(task);
    }

    /** Moves number fields evenly to the given values, such as {@code x} or {@code sprite.alpha}. */
    @Exposed
    public final Activity tween(Map<String, ?> targets, double seconds) {
        return tween(targets, seconds, "linear");
    }

    /**
     * Moves number fields to the given values with an easing: {@code linear}, or {@code in}, {@code out} or
     * {@code inOut} followed by Quad, Cubic, Sine, Expo, Back, Elastic or Bounce.
     */
    @Exposed
    public final Activity tween(Map<String, ?> targets, double seconds, String easing) {
        return state.scheduler().tween(targets, seconds, easing);
    }

    /** Calls one of its methods with the event's values whenever that event is emitted on its map. */
    @Exposed
    public final Activity on(String event, String method) {
        return state.scheduler().listen(event, method);
    }

    /** Calls a function with the event's values whenever that event is emitted on its map. */
    @Exposed
    public final Activity on(String event, Consumer<List<@Nullable Object>> action) {
        return state.scheduler().listen(event, action);
    }

    // What follows came after 0.1. It is not public, and so is for scripts alone: see Members.isScriptOnly.

    /** The path of the map that it is on. */
    @Exposed(field = true)
    final String map() {
        return state.map.path();
    }

    /** The name of the layer that it is on, or the empty text. */
    @Exposed(field = true)
    final String layer() {
        return state.layer == null ? "" : state.layer.name();
    }

    /** The light that it gives, which is off until it has a radius. */
    @Exposed(field = true)
    final Light light() {
        return state.light();
    }

    /** Puts it on another map when this tick ends, with its top left at x, y. The player stays. */
    @Exposed
    final void transfer(String map, double x, double y) {
        state.simulation.transfers.request(state, map, x, y);
    }

    /**
     * Walks to the object of a name on any map, round solids, through doors and over edges, seen or not. The result is
     * whether it got there.
     */
    @Exposed
    final Activity walkTo(String map, String name, double speed) {
        return body().walkTo(map, name, speed);
    }

    /** Walks its middle to a point round solids; with gravity it jumps, drops and climbs. The result is whether it got there. */
    @Exposed
    final Activity walkTo(double x, double y, double speed) {
        return body().walkTo(x, y, speed);
    }

    /** How many times as fast as the world its time runs, from 0 to 100: its update, velocity, timers and animation. */
    @Exposed(field = true)
    final double timeScale() {
        return body().timeScale();
    }

    final void setTimeScale(double scale) {
        body().setTimeScale(scale);
    }

    /** Its type, id and name, as messages give them. */
    @Override
    public String toString() {
        return (type().isEmpty() ? "object" : type()) + " " + id() + (name().isEmpty() ? "" : " \"" + name() + '"');
    }

    private Activity walk(Walk walk) {
        Scheduler scheduler = state.scheduler();
        Walk.end(this);
        return scheduler.add(walk);
    }

    private SpatialQueries queries() {
        return state.map.collision().queries();
    }
}
