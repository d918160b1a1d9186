package dev.tilewright.render.light;

import dev.tilewright.Difference;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.internal.builtin.Lamp;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.TypeNames;
import dev.tilewright.world.internal.view.DrawEffects;
import dev.tilewright.world.internal.view.PictureProperties;
import dev.tilewright.world.view.Light;
import java.util.IdentityHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The lights and effects that things have from their properties in Tiled, until a script gives them their own. */
public final class TiledAppearances {
    private static final Appearance PLAIN = new Appearance(null, null, 0);

    private final boolean reserved;
    private final Simulation simulation;
    private final Map<Layer, Properties> layers;
    private final Map<Object, Appearance> known = new IdentityHashMap<>();

    /** The light and the effects are null where the properties say nothing of it. */
    public record Appearance(
            @Nullable Light light, @Nullable DrawEffects effects, double depth) {}

    public TiledAppearances(MapInstance map) {
        reserved = map.simulation.release.has(Difference.PICTURE_PROPERTIES);
        simulation = map.simulation;
        layers = PictureProperties.ofLayers(map.tileMap().layers());
    }

    /** Those of a layer and its groups; none in a game for which they mean nothing. */
    public PictureProperties propertiesOf(Layer layer) {
        return read(layers.getOrDefault(layer, Properties.EMPTY));
    }

    private PictureProperties read(Properties given) {
        return new PictureProperties(given, simulation);
    }

    public Appearance of(EntityState entity) {
        return reserved ? of(PictureProperties.of(entity)) : PLAIN;
    }

    public Appearance of(Layer layer) {
        return of(layers.getOrDefault(layer, Properties.EMPTY));
    }

    /** That of a painted tile, which may also be of the type {@code light}. */
    public Appearance of(Tile tile) {
        if (!reserved || !TypeNames.key(tile.type()).equals("light")) {
            return of(tile.properties());
        }
        return known.computeIfAbsent(tile, key -> {
            Light light = new Light();
            light.radius = Lamp.RADIUS;
            return new Appearance(light.read(read(tile.properties()), ""), null, 0);
        });
    }

    /** The pixels that are added to the feet of a tile on a layer with {@code ySort}. */
    public double depthOf(Tile tile) {
        return of(tile.properties()).depth;
    }

    /** An entity's effects now. */
    public @Nullable DrawEffects effectsOf(EntityState entity) {
        return entity.effects != null ? entity.effects : of(entity).effects;
    }

    public Appearance of(Properties properties) {
        if (!reserved || properties.isEmpty()) {
            return PLAIN;
        }
        Appearance appearance = known.get(properties);
        if (appearance == null) {
            PictureProperties given = read(properties);
            appearance = new Appearance(
                    given.has("lightRadius") ? new Light().read(given, "light") : null,
                    DrawEffects.areIn(given) ? DrawEffects.placed(given) : null,
                    properties.get("depth", Number.class).orElse(0).doubleValue());
            known.put(properties, appearance);
        }
        return appearance;
    }
}
