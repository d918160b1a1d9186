package dev.tilewright.world.internal.view;

import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.CostMeter;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * How particles look and fly: the options that bursts and emitters share.
 *
 * @param tile the name of a tile, or the empty text for plain squares
 */
public record ParticleStyle(
        double life,
        double speed,
        double minSpeed,
        double angle,
        double spread,
        double radius,
        double width,
        double height,
        boolean view,
        double gravity,
        double sway,
        double spin,
        double size,
        double endSize,
        double length,
        Color color,
        Color endColor,
        double fadeIn,
        boolean glow,
        String tile) {
    public static final double FAR = 1e6;

    private static final int STEPS_OF_A_BURST = 60;

    /** The names of its options, after some others. */
    public static List<String> optionsAfter(String... others) {
        String own = "life speed minSpeed angle spread radius width height view gravity sway spin size endSize length"
                + " color endColor fadeIn glow tile";
        return Stream.concat(Stream.of(others), Stream.of(own.split(" "))).toList();
    }

    public static ParticleStyle of(Options given, MapInstance map) {
        String name = given.get("tile", String.class, "");
        Tile tile = tileOn(map, name);
        if (tile == null && !name.isEmpty()) {
            throw new IllegalArgumentException("the map's tilesets have no tile named " + Wording.quote(name)
                    + Wording.didYouMean(name, map.simulation.tileNames.all(null, map.tileMap())));
        }
        double speed = given.number("speed", 60, 0, FAR);
        double size = given.number("size", tile == null ? 2 : tile.width(), 0, FAR);
        Color color = given.get("color", Color.class, Color.WHITE);
        return new ParticleStyle(
                given.number("life", 0.5, 0, 600),
                speed,
                given.number("minSpeed", 0.3 * speed, 0, speed),
                given.number("angle", 0, -FAR, FAR),
                given.number("spread", 360, 0, 360),
                given.number("radius", 0, 0, FAR),
                given.number("width", 0, 0, FAR),
                given.number("height", 0, 0, FAR),
                given.get("view", Boolean.class, false),
                given.number("gravity", 0, -FAR, FAR),
                given.number("sway", 0, 0, FAR),
                given.number("spin", 0, 0, FAR),
                size,
                given.number("endSize", size, 0, FAR),
                given.number("length", 0, 0, FAR),
                color,
                given.get("endColor", Color.class, Color.of(color.argb() & 0xffffff)),
                given.number("fadeIn", 0, 0, 600),
                given.get("glow", Boolean.class, false),
                name);
    }

    /** Charges for so many. Particles are not saved, so the charge must not depend on those that there are. */
    public void payFor(int count, Simulation simulation) {
        double side = Math.max(size, endSize);
        double area = Math.min(1, Math.max(side, length) / simulation.camera.width())
                * Math.min(1, side / simulation.camera.height());
        simulation.costs.work(STEPS_OF_A_BURST + (long) (count * (1 + area * CostMeter.FULL_VIEW)));
    }

    static @Nullable Tile tileOn(MapInstance map, String name) {
        return name.isEmpty() ? null : map.simulation.tileNames.find(name, "", null, map.tileMap());
    }
}
