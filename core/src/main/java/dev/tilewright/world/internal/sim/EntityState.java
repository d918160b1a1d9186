package dev.tilewright.world.internal.sim;

import dev.tilewright.Difference;
import dev.tilewright.problem.Location;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Internals;
import dev.tilewright.world.Saved;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.collision.BodyState;
import dev.tilewright.world.internal.collision.Collider;
import dev.tilewright.world.internal.collision.Hitboxes;
import dev.tilewright.world.internal.state.InSnapshots;
import dev.tilewright.world.internal.time.EntityClock;
import dev.tilewright.world.internal.time.Scheduler;
import dev.tilewright.world.internal.types.Behavior;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.types.TypeNames;
import dev.tilewright.world.internal.view.CameraInterpolator;
import dev.tilewright.world.internal.view.DrawEffects;
import dev.tilewright.world.view.Light;
import dev.tilewright.world.view.Sprite;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** All that the engine keeps of one entity. {@link Entity} is its API, and the class that games extend. */
@SuppressWarnings("NullAway.Init") // The spawner fills these in before anything else sees the entity.
@InSnapshots
public final class EntityState {
    public final transient Entity api;
    public transient Simulation simulation;

    /** The map that it is on. */
    public MapInstance map;

    public long id;

    /** Its place in the order of spawning. */
    public long sequence;

    public String type = "";

    /** Null for scenery. */
    public @Nullable TypeDefinition definition;

    public @Nullable Behavior behavior;

    /** What stands for it in scripts. */
    public @Nullable Object table;

    /** What stands for the script that spawned it, if one has. */
    @InSnapshots(followed = false)
    public @Nullable Object maker;

    /** The id of the mod that spawned it, and so pays for its work, or the empty text. */
    @Saved("spawnedBy")
    public String spawnedBy = "";

    /** The object that it was placed as, on whichever map, or null if it was spawned. */
    public @Nullable MapObject object;

    /** The layer that it is drawn with, or null to be drawn above all layers. */
    public @Nullable Layer layer;

    /** The tile that it came with: its object's, the one that was painted, or else one of its type in a tileset. */
    public @Nullable Tile tile;

    /** The flips of that tile, as in a gid. */
    public int tileFlags;

    // These are null until something asks for them through the method of the same name.

    @InSnapshots(followed = false)
    public @Nullable Map<String, @Nullable Object> properties;

    public @Nullable Scheduler scheduler;
    public transient @Nullable Collider collider;

    /** Whether its collider has yet to hear of a move. See {@link Collider#mayLag}. */
    public transient boolean colliderLags;

    /** What snapshots and the hash have worked out of it. */
    public transient @Nullable Object snapshotCache;

    // Its components, made in the same way. Each is a saved field whose class has a constructor that takes the entity.
    @Saved("sprite")
    public @Nullable Sprite sprite;

    @Saved("body")
    public @Nullable BodyState body;

    @Saved("light")
    public @Nullable Light light;

    @Saved("effects")
    public @Nullable DrawEffects effects;

    @Saved("clock")
    public @Nullable EntityClock clock;

    @Saved("hitboxes")
    public @Nullable Hitboxes hitboxes;

    @Saved("attachment")
    public @Nullable Attachment attachment;

    public boolean persistent;
    public boolean removed;

    /** An error has stopped it. */
    public boolean stopped;

    /** Its init has yet to run, or has failed. Hot reload and loading set out to mend that. */
    public boolean awaitsInit;

    /** False for scenery that is still just as the map has it. */
    public transient boolean lively;

    /** Whether it has {@code touch} or {@code leave}. */
    public boolean feeling;

    boolean ticking;
    boolean driven;

    private String name = "";
    private double x;
    private double y;
    private double width;
    private double height;
    private long movedAt = -1;
    private double previousX;
    private double previousY;

    public EntityState(Entity api) {
        this.api = api;
    }

    public static EntityState of(Entity entity) {
        return Internals.state(entity);
    }

    /** Its simulation, or an error that tells a constructor to wait. */
    public Simulation simulation() {
        if (simulation == null) {
            throw new IllegalStateException(
                    "an entity is in no world until its init; move this out of the constructor");
        }
        return simulation;
    }

    public String name() {
        return name;
    }

    public double x() {
        return x;
    }

    public double y() {
        return y;
    }

    public double width() {
        return width;
    }

    public double height() {
        return height;
    }

    public Box box() {
        return new Box(x, y, width, height);
    }

    /** The map under which a save lists it. One that was removed with a created map is listed under the map in play. */
    public MapInstance home() {
        return !removed || simulation.maps.get(map.path()) == map ? map : simulation.shown();
    }

    /** The middle of its box in the map's picture. */
    public Point middleOnScreen() {
        MapGeometry geometry = map.tileMap().geometry();
        return new Point(
                geometry.screenX(x + width / 2, y + height / 2), geometry.screenY(x + width / 2, y + height / 2));
    }

    /** The API as it sees it: the game's own while that means its map, and otherwise the view of its map. */
    public World world() {
        Simulation game = simulation();
        boolean apart = game.release.has(Difference.LIVING_WORLD)
                && map != null
                && !removed
                && !map.holdsSystems()
                && game.hasMap()
                && map != game.map();
        return apart ? game.maps.view(map.path()) : game.world;
    }

    /** Where it was when this tick began. */
    public double previousX() {
        return movedAt == simulation.tick() ? previousX : x;
    }

    public double previousY() {
        return movedAt == simulation.tick() ? previousY : y;
    }

    /** Whether it was made in this tick, so that it has been seen nowhere else. */
    public boolean isNew() {
        return sequence > simulation.lastOfEarlierTicks;
    }

    /** Whether frames show it on its way from where it was, as they do unless it is new or has jumped. */
    public boolean glides() {
        return movedAt == simulation.tick() && !CameraInterpolator.isJump(previousX - x, previousY - y) && !isNew();
    }

    /** Whether it gets calls: it is neither removed nor stopped by an error. */
    public boolean runs() {
        return !removed && !stopped;
    }

    public boolean handles(Hook hook) {
        return behavior != null && behavior.handles(hook);
    }

    public boolean is(String name) {
        return definition != null
                ? definition.is(name)
                : !type.isEmpty() && TypeNames.key(type).equals(TypeNames.key(name));
    }

    /** Where its object is written, or else its map. */
    public Location location() {
        return object != null
                ? object.location()
                : tile != null ? tile.location() : map.tileMap().file().at(0);
    }

    public Map<String, @Nullable Object> properties() {
        if (properties == null) {
            properties = object == null ? Map.of() : map.values().of(object.properties());
        }
        return properties;
    }

    public Scheduler scheduler() {
        simulation().checkMayChange();
        if (scheduler == null) {
            scheduler = new Scheduler(this, simulation.limits.activities());
            map.members.enlist(this);
        }
        return scheduler;
    }

    public Sprite sprite() {
        if (sprite == null) {
            simulation();
            sprite = new Sprite(api);
            map.members.enliven(this);
        }
        return sprite;
    }

    public Light light() {
        if (light == null) {
            simulation();
            light = new Light(this);
            map.members.enliven(this);
        }
        return light;
    }

    public DrawEffects effects() {
        if (effects == null) {
            effects = new DrawEffects(this);
        }
        return effects;
    }

    public BodyState body() {
        if (body == null) {
            simulation();
            body = new BodyState(this);
        }
        return body;
    }

    public EntityClock clock() {
        if (clock == null) {
            simulation();
            clock = new EntityClock(this);
        }
        return clock;
    }

    public Hitboxes hitboxes() {
        if (hitboxes == null) {
            simulation();
            hitboxes = new Hitboxes(this);
        }
        return hitboxes;
    }

    public Attachment attachment() {
        if (attachment == null) {
            simulation();
            attachment = new Attachment(this);
        }
        return attachment;
    }

    /** How many times as fast as usual this tick runs for it. */
    public double pace() {
        return clock == null ? simulation.clock.pace() : simulation.clock.pace() * clock.scale();
    }

    /** The seconds that have passed for it, from some beginning. */
    public double time() {
        return clock == null ? simulation().time() : clock.time();
    }

    /** Its real shape on its map. */
    public Collider collider() {
        if (collider == null) {
            simulation();
            collider = map.collision().admit(this);
        } else if (colliderLags) {
            collider.catchUp();
        }
        return collider;
    }

    public void setObject(MapObject placed) {
        object = placed;
        if (placed.shape() instanceof Shape.TileImage image) {
            tile = image.tile();
            tileFlags = image.flags();
        }
    }

    /** Gives it a name and a box with nobody told, as before it joins a map. */
    public void place(String name, double x, double y, double width, double height) {
        this.name = name;
        this.x = x;
        this.y = y;
        this.width = width;
        this.height = height;
    }

    public void rename(String to) {
        simulation().checkMayChange();
        map.members.index.removeName(this);
        name = to;
        if (!removed) {
            map.members.index.addName(this);
        }
    }

    /** Sets x and y in one step. A solid takes along what stands on it. */
    public void moveTo(double toX, double toY) {
        moveTo(toX, toY, false);
    }

    /** As {@link #moveTo}, for a game that sets x and y. Read its collider through {@link #collider()} afterwards. */
    public void setPosition(double toX, double toY) {
        if (attachment != null || !(colliderLags || (collider != null && collider.mayLag()))) {
            moveTo(toX, toY, false);
            return;
        }
        Numbers.position("x", toX);
        Numbers.position("y", toY);
        beforeMove();
        x = toX;
        y = toY;
    }

    /** Puts it somewhere else with no glide in between. */
    public void teleport(double toX, double toY) {
        moveTo(toX, toY, true);
        settle();
    }

    /** Forgets where it came from and what it stood on, for it has been put where it is. */
    public void settle() {
        previousX = x;
        previousY = y;
        if (body != null) {
            body.lift();
        }
    }

    public void resize(double toWidth, double toHeight) {
        beforeMove();
        width = toWidth;
        height = toHeight;
        if (collider != null) {
            collider.changed();
        }
    }

    public void remove() {
        simulation().checkMayChange();
        if (!removed) {
            removed = true;
            map.members.enliven(this);
            map.members.remove(this);
            if (scheduler != null) {
                scheduler.cancelAll();
            }
            if (attachment != null) {
                attachment.release();
            }
        }
    }

    /** Stops it, as an error does, and lets go of its timers, tasks and listeners. */
    public void retire() {
        stopped = true;
        if (scheduler != null) {
            scheduler.clear();
        }
    }

    /** Throws while drawing, and otherwise notes that it is no longer just as the map has it. */
    public void beforeChange() {
        simulation.checkMayChange();
        map.members.enliven(this);
    }

    /** Its type, id and name, as messages give them. */
    @Override
    public String toString() {
        return api.toString();
    }

    private void moveTo(double toX, double toY, boolean jumps) {
        Numbers.position("x", toX);
        Numbers.position("y", toY);
        beforeMove();
        Collider moving = collider();
        x = toX;
        y = toY;
        moving.moveTo(toX, toY, jumps);
        if (attachment != null) {
            attachment.placeChildren(jumps);
        }
    }

    private void beforeMove() {
        simulation().checkMayChange();
        if (movedAt != simulation.tick()) {
            movedAt = simulation.tick();
            previousX = x;
            previousY = y;
            map.members.enliven(this);
        }
    }
}
