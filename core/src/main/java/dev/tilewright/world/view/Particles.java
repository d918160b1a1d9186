package dev.tilewright.world.view;

import dev.tilewright.Internal;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.view.Burst;
import dev.tilewright.world.internal.view.ParticleSystem;
import dev.tilewright.world.internal.view.TileNames;
import java.util.List;
import java.util.Map;

/** Sparks, dust and smoke. They are only for show: nothing touches them, and saves and the random numbers ignore them. */
public final class Particles {

    private static final double FAR = 1e6;
    private static final List<String> OPTIONS = List.of(
            "count",
            "life",
            "speed",
            "angle",
            "spread",
            "radius",
            "gravity",
            "size",
            "endSize",
            "color",
            "endColor",
            "glow",
            "tile");

    private final World world;

    /** The particles of a world. */
    @Internal
    public Particles(World world) {
        this.world = world;
    }

    /** Sends a few white particles out from a point. */
    @Exposed
    public void burst(double x, double y) {
        burst(x, y, Map.of());
    }

    /**
     * Sends particles out from a point; for a trail, send one each tick. The options, with their defaults, are
     * {@code count} (12), {@code life} (0.5 seconds at most), {@code speed} (60 at most), {@code angle} (0 degrees
     * clockwise from the right), {@code spread} (360 degrees around that), {@code radius} (0, around the point),
     * {@code gravity} (0), {@code size} (2, or the tile's), {@code endSize}, {@code color} (white), {@code endColor}
     * (the colour, turned clear), {@code glow} (false; true adds light) and {@code tile} (the name of a tile to show).
     */
    @Exposed
    public void burst(double x, double y, Map<String, ?> options) {
        Options given = new Options(options, OPTIONS);
        String name = given.get("tile", String.class, "");
        TileNames names = Simulation.of(world).tileNames;
        Tile tile = names.find(name, "", null, world.tileMap());
        if (tile == null && !name.isEmpty()) {
            throw new IllegalArgumentException("the map's tilesets have no tile named " + Wording.quote(name)
                    + Wording.didYouMean(name, names.all(null, world.tileMap())));
        }
        double size = given.number("size", tile == null ? 2 : tile.width(), 0, FAR);
        Color color = given.get("color", Color.class, Color.WHITE);
        MapGeometry geometry = world.tileMap().geometry();
        system().add(new Burst(
                geometry.screenX(x, y),
                geometry.screenY(x, y),
                world.time(),
                system().nextSeed(),
                (int) given.number("count", 12, 0, ParticleSystem.MOST),
                given.number("life", 0.5, 0, 600),
                given.number("speed", 60, 0, FAR),
                given.number("angle", 0, -FAR, FAR),
                given.number("spread", 360, 0, 360),
                given.number("radius", 0, 0, FAR),
                given.number("gravity", 0, -FAR, FAR),
                size,
                given.number("endSize", size, 0, FAR),
                color,
                given.get("endColor", Color.class, Color.of(color.argb() & 0xffffff)),
                given.get("glow", Boolean.class, false),
                tile));
    }

    /** Removes them all, as entering a map does. */
    @Exposed
    public void clear() {
        system().clear();
    }

    private ParticleSystem system() {
        return MapInstance.of(world).particles;
    }
}
