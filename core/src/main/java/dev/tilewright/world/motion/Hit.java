package dev.tilewright.world.motion;

import dev.tilewright.Internal;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.PlacedTile;
import dev.tilewright.world.Saved;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.internal.tiles.TileQueries;
import org.jspecify.annotations.Nullable;

/** What stopped a move or a ray. An entity's next move writes over the hit of its last, so copy what you keep. */
@SavedKind("hit")
public final class Hit {
    @Saved("left")
    private boolean left;

    @Saved("right")
    private boolean right;

    @Saved("up")
    private boolean up;

    @Saved("down")
    private boolean down;

    @Saved("distance")
    private double distance;

    @Saved("entity")
    private @Nullable Entity entity;

    @Saved("x")
    private double x;

    @Saved("y")
    private double y;

    @Saved("normalX")
    private double normalX;

    @Saved("normalY")
    private double normalY;

    /** The id of the tile's layer, or -1. */
    @Saved("layer")
    private int layer = -1;

    @Saved("column")
    private int column;

    @Saved("row")
    private int row;

    /** The path of the tile's map. A save of 0.1 has none. */
    @Saved("map")
    private String map = "";

    private final World world;

    /** A hit on nothing yet. */
    @Internal
    public Hit(World world) {
        this.world = world;
    }

    /** Whether the way to the left was blocked. */
    @Exposed(field = true)
    public boolean left() {
        return left;
    }

    /** Whether the way to the right was blocked. */
    @Exposed(field = true)
    public boolean right() {
        return right;
    }

    /** Whether the way up was blocked. */
    @Exposed(field = true)
    public boolean up() {
        return up;
    }

    /** Whether the way down was blocked. */
    @Exposed(field = true)
    public boolean down() {
        return down;
    }

    /** Where the ray ended, or the middle of the hitbox after the move. */
    @Exposed(field = true)
    public double x() {
        return x;
    }

    /** Where the ray ended, or the middle of the hitbox after the move. */
    @Exposed(field = true)
    public double y() {
        return y;
    }

    /** How far that is from where it began. */
    @Exposed(field = true)
    public double distance() {
        return distance;
    }

    /** The direction out of the surface, of length 1: a wall on the right has -1 here. */
    @Exposed(field = true)
    public double normalX() {
        return normalX;
    }

    /** The direction out of the surface, of length 1: a level floor has -1 here. */
    @Exposed(field = true)
    public double normalY() {
        return normalY;
    }

    /** The entity that was hit, unless it was a tile. */
    @Exposed(field = true)
    public @Nullable Entity entity() {
        return entity;
    }

    /** The tile that was hit, unless it was an entity. */
    @Exposed(field = true)
    public @Nullable PlacedTile tile() {
        MapInstance home = map.isEmpty()
                ? MapInstance.of(world)
                : Simulation.of(world).maps.get(map);
        return layer < 0 || home == null ? null : new TileQueries(home).inLayerWithId(layer, column, row);
    }

    /** Takes the place where a move or a ray ended, and the surface there. It has hit nothing yet. */
    @Internal
    public void set(double x, double y, double distance, double normalX, double normalY) {
        this.x = x;
        this.y = y;
        this.distance = distance;
        // Adding 0 turns -0 into 0, which prints better.
        this.normalX = normalX + 0.0;
        this.normalY = normalY + 0.0;
        left = false;
        right = false;
        up = false;
        down = false;
        entity = null;
        noteTile("", -1, 0, 0);
    }

    /** Notes the entity that was hit. */
    @Internal
    public void noteEntity(Entity entity) {
        this.entity = entity;
    }

    /** Notes the cell that was hit, in the layer with an id. */
    @Internal
    public void noteTile(String map, int layer, int column, int row) {
        this.map = map;
        this.layer = layer;
        this.column = column;
        this.row = row;
    }

    /** Notes the sides that a surface blocks. */
    @Internal
    public void addSides(double normalX, double normalY) {
        left |= normalX > 0;
        right |= normalX < 0;
        up |= normalY > 0;
        down |= normalY < 0;
    }
}
