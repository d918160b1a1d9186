package dev.tilewright.world;

import dev.tilewright.Internal;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.motion.Body;
import dev.tilewright.world.motion.Collider;
import dev.tilewright.world.time.Scheduler;
import dev.tilewright.world.view.Canvas;
import dev.tilewright.world.view.Sprite;
import dev.tilewright.world.view.internal.TileNames;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The engine's own way into worlds and entities, kept here so that their API shows only what games may rely on. */
@Internal
public final class Backstage {
    private Backstage() {}

    /** Puts a map in play at once, as at the start of a game. */
    public static void enter(World world, String map) {
        world.travel.enter(map);
    }

    /** Tells the listener of each map that is entered for the first time, once its entities have had their init. */
    public static void onFirstEntry(World world, Consumer<String> listener) {
        world.travel.onFirstEntry = listener;
    }

    /** The entities that a map would begin with, for tools. No {@code init} runs, and the map is not put in play. */
    public static List<Entity> rehearse(World world, TileMap map) {
        MapInstance inPlay = world.stage;
        world.stage = new MapInstance(map, world);
        try {
            return new MapPopulator(world, world.stage).cast();
        } finally {
            world.stage = inPlay;
        }
    }

    /** Runs one tick. While {@code held}, as by a menu, the tick counts but nothing happens. */
    public static void tick(World world, boolean held) {
        world.advance(held);
    }

    /** The map in play. */
    public static MapInstance stage(World world) {
        return world.stage();
    }

    /** Every map that has been in play, in the order they were first entered. */
    public static Collection<MapInstance> stages(World world) {
        return world.travel.visited();
    }

    /** The path of a map as the game spells it, or null if there is no such map. */
    public static @Nullable String findMap(World world, String map) {
        return world.travel.find(map).orElse(null);
    }

    /** The game's files, with its mods' in front. */
    public static GameFiles files(World world) {
        return world.files;
    }

    /** Whether a map is in play yet. */
    public static boolean hasStage(World world) {
        return world.stage != null;
    }

    public static TileNames tileNames(World world) {
        return world.tileNames;
    }

    public static Problems problems(World world) {
        return world.problems;
    }

    public static CostMeter toll(World world) {
        return world.toll;
    }

    public static void setToll(World world, CostMeter toll) {
        world.toll = toll;
    }

    /** What stands for the script that spawned the entity, if one has. */
    public static @Nullable Object maker(Entity entity) {
        return entity.maker;
    }

    public static void setMaker(Entity entity, Object maker) {
        entity.maker = maker;
    }

    /** Stops an entity, as an error does, and lets go of its timers, tasks and listeners. */
    public static void retire(Entity entity) {
        entity.stopped = true;
        if (entity.agenda != null) {
            entity.agenda.clear();
        }
    }

    /** The parts of a world that have {@link Saved} fields and are no services, by their names in a save. */
    public static Map<String, Object> savedParts(World world) {
        return Map.of("spawner", world.spawner, "travel", world.travel, "camera", world.camera());
    }

    public static CallGuard guard(World world) {
        return world.guard;
    }

    /** Makes an entity's {@code draw} or {@code hud} callback, during which the world refuses to change. */
    public static void draw(Entity entity, Hook hook, Canvas canvas) {
        World world = entity.world();
        world.drawing = true;
        try {
            world.guard.run(entity, hook, canvas);
        } finally {
            world.drawing = false;
        }
    }

    /** Throws while drawing, when nothing may change. */
    public static void checkMayChange(World world) {
        world.checkMayChange();
    }

    public static boolean isDrawing(World world) {
        return world.drawing;
    }

    /** The entity's type, or null for scenery. */
    public static @Nullable TypeDefinition definition(Entity entity) {
        return entity.definition;
    }

    public static @Nullable Behavior behavior(Entity entity) {
        return entity.behavior;
    }

    public static boolean handles(Entity entity, Hook hook) {
        return entity.handles(hook);
    }

    /** Whether the entity gets calls: it is neither removed nor stopped by an error. */
    public static boolean runs(Entity entity) {
        return entity.runs();
    }

    public static boolean isStopped(Entity entity) {
        return entity.stopped;
    }

    /** Whether its {@code init} has yet to run, or has failed. */
    public static boolean awaitsInit(Entity entity) {
        return entity.awaitsInit;
    }

    /** The object that it was placed as, on whichever map, or null if it was spawned. */
    public static @Nullable MapObject object(Entity entity) {
        return entity.object;
    }

    /** The layer that it is drawn with, or null to be drawn above all layers. */
    public static @Nullable Layer layer(Entity entity) {
        return entity.layer;
    }

    /** The tile that it came with: its object's, the one that was painted, or else one of its type in a tileset. */
    public static @Nullable Tile tile(Entity entity) {
        return entity.tile;
    }

    /** The tile that a spawned entity of the type would come with, if any. */
    public static @Nullable Tile tile(World world, TypeDefinition type) {
        return world.stage().looks.tileOf(type);
    }

    /** The flips of that tile, as in a gid. */
    public static int tileFlags(Entity entity) {
        return entity.tileFlags;
    }

    /** The map that it is on. */
    public static MapInstance stage(Entity entity) {
        return entity.stage;
    }

    /** Its place in the order of spawning. */
    public static long sequence(Entity entity) {
        return entity.sequence;
    }

    /** False for scenery that is still just as the map has it. */
    public static boolean isLively(Entity entity) {
        return entity.lively;
    }

    /** Whether it was made in this tick, so that it has been seen nowhere else. */
    public static boolean isNew(Entity entity) {
        return entity.sequence > entity.world.lastOfEarlierTicks;
    }

    /** Where it was when this tick began. */
    public static double previousX(Entity entity) {
        return entity.movedAt == entity.world().tick() ? entity.previousX : entity.x();
    }

    public static double previousY(Entity entity) {
        return entity.movedAt == entity.world().tick() ? entity.previousY : entity.y();
    }

    /** Its sprite, if anything has asked for it yet. */
    public static @Nullable Sprite sprite(Entity entity) {
        return entity.sprite;
    }

    /** Its body, if anything has asked for it yet. */
    public static @Nullable Body body(Entity entity) {
        return entity.body;
    }

    /** Its real shape on its map. */
    public static Collider collider(Entity entity) {
        return entity.collider();
    }

    /** Whether it has {@code touch} or {@code leave}. */
    public static boolean feels(Entity entity) {
        return entity.feeling;
    }

    /** Sets x and y in one step. */
    public static void moveTo(Entity entity, double x, double y) {
        entity.moveTo(x, y, false);
    }

    /** Throws while drawing, and otherwise notes that the entity is no longer just as the map has it. */
    public static void beforeChange(Entity entity) {
        entity.world.checkMayChange();
        entity.stage.enliven(entity);
    }

    /** Puts it on the rosters that its callbacks, activities and body now call for. */
    public static void enlist(Entity entity) {
        entity.stage.enlist(entity);
    }

    /** Its agenda, if it has ever had an activity. */
    public static @Nullable Scheduler agenda(Entity entity) {
        return entity.agenda;
    }

    /** What stands for the entity in scripts. */
    public static @Nullable Object peer(Entity entity) {
        return entity.peer;
    }

    public static void setPeer(Entity entity, Object peer) {
        entity.peer = peer;
    }
}
