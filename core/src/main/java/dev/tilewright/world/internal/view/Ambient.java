package dev.tilewright.world.internal.view;

import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.MapWorld;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** A map's ambient light as a script has set it. It is worked out from the world's time, and so needs no ticks. */
public record Ambient(Color from, Color to, double start, double seconds) {
    /** What the map's property says. */
    public static Color placed(MapInstance map) {
        return new PictureProperties(map.tileMap().properties(), map.simulation).color("ambient", Color.WHITE);
    }

    /** The path of the seamless world whose ambient a map takes until it is given its own, or the empty text. */
    public static String sharedBy(MapInstance map) {
        MapWorld world = map.world();
        if (world == null) {
            return "";
        }
        boolean own = new PictureProperties(map.tileMap().properties(), map.simulation)
                .color("ambient", Color.UNSET)
                .isSet();
        return own ? "" : world.file().path();
    }

    /** What scripts have set for a map, or else for the world that it shares with. */
    public static @Nullable Ambient scripted(MapInstance map, String sharedBy) {
        return map.ambient != null ? map.ambient : map.simulation.worldAmbients.get(sharedBy);
    }

    /** A map's ambient now. */
    public static Color of(MapInstance map) {
        Ambient scripted = scripted(map, chargedSharedBy(map));
        return scripted == null ? placed(map) : Color.of(scripted.at(map.simulation.time()));
    }

    /** Sets out from the colour that a map has now, for it alone or for all that share with it. */
    public static void head(MapInstance map, boolean forAll, Color goal, double seconds) {
        Simulation simulation = map.simulation;
        simulation.checkMayChange();
        Color to = goal.isSet() ? goal : Color.WHITE;
        Ambient next = new Ambient(seconds == 0 ? to : of(map), to, simulation.time(), seconds);
        String world = forAll ? chargedSharedBy(map) : "";
        map.ambient = world.isEmpty() ? next : null;
        if (!world.isEmpty()) {
            simulation.worldAmbients = new TreeMap<>(simulation.worldAmbients);
            simulation.worldAmbients.put(world, next);
        }
    }

    /** As {@code 0xAARRGGBB}. */
    public int at(double time) {
        double share = time >= start + seconds || seconds == 0 ? 1 : Math.max(0, time - start) / seconds;
        int mixed = 0;
        for (int shift = 0; shift < 32; shift += 8) {
            int first = from.argb() >>> shift & 255;
            mixed |= (int) (first + ((to.argb() >>> shift & 255) - first) * share + 0.5) << shift;
        }
        return mixed;
    }

    private static String chargedSharedBy(MapInstance map) {
        map.simulation.costs.work(
                map.world() == null ? 0 : 50L * map.tileMap().properties().all().size());
        return sharedBy(map);
    }
}
