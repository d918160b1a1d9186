package dev.tilewright.world;

import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.ImageLayer;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.world.internal.Numbers;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.collision.CollisionWorld;
import dev.tilewright.world.internal.sim.MapEdits;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.state.SavedKind;
import dev.tilewright.world.internal.view.PictureProperties;
import dev.tilewright.world.internal.view.Shaders;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A layer of a map as it is now. What is set on a group goes for the layers inside it too. */
@SavedKind("layer")
public final class MapLayer {
    private final World world;

    @Saved("map")
    private String map = "";

    @Saved("key")
    private String key = "";

    /** One that a save is about to fill. */
    MapLayer(World world) {
        this.world = world;
    }

    MapLayer(MapInstance map, Layer layer) {
        this(map.simulation.world);
        this.map = map.path();
        key = map.layers.keyOf(layer);
    }

    /** Its name in Tiled. */
    @Exposed(field = true)
    public String name() {
        return layer().name();
    }

    /** Its class in Tiled, or the empty text. */
    @Exposed(field = true)
    public String type() {
        return layer().type();
    }

    /** What it holds: {@code tiles}, {@code objects}, {@code image} or {@code group}. */
    @Exposed(field = true)
    public String kind() {
        Layer layer = layer();
        return layer instanceof TileLayer
                ? "tiles"
                : layer instanceof ObjectLayer ? "objects" : layer instanceof ImageLayer ? "image" : "group";
    }

    /** Its custom properties. */
    @Exposed(field = true)
    public Map<String, @Nullable Object> properties() {
        return instance().values().of(layer().properties());
    }

    /** Whether it is drawn. One that is hidden is still in the way. */
    @Exposed(field = true)
    public boolean visible() {
        return style().visible();
    }

    /** Shows or hides it. */
    public void setVisible(boolean visible) {
        edit().visible = visible;
    }

    /** From 0 for clear to 1. */
    @Exposed(field = true)
    public double opacity() {
        return style().opacity();
    }

    /** Fades it. A value outside 0 to 1, as a tween that overshoots gives, counts as the nearer end. */
    public void setOpacity(double opacity) {
        double within = Math.max(0, Math.min(1, Numbers.finite("opacity", opacity)));
        edit().opacity = within;
    }

    /** The colour that it is multiplied with; white for none. */
    @Exposed(field = true)
    public Color tint() {
        return style().tint();
    }

    /** Tints it. */
    public void setTint(Color tint) {
        edit().tint = tint;
    }

    /** How far it moves across with the camera: 1 with the map, and 0 not at all. */
    @Exposed(field = true)
    public double parallaxX() {
        return style().parallaxX();
    }

    /** Sets its parallax across. */
    public void setParallaxX(double factor) {
        setParallax(factor, parallaxY());
    }

    /** How far it moves up and down with the camera: 1 with the map, and 0 not at all. */
    @Exposed(field = true)
    public double parallaxY() {
        return style().parallaxY();
    }

    /** Sets its parallax up and down. */
    public void setParallaxY(double factor) {
        setParallax(parallaxX(), factor);
    }

    /** Whether all of its tiles or objects are in the way. Once it is set to false, none of its tiles is. */
    @Exposed(field = true)
    public boolean solid() {
        return CollisionWorld.isSolid(instance(), layer());
    }

    /** Puts it in the way, or out of it. */
    public void setSolid(boolean solid) {
        MapEdits.LayerEdit edit = edit();
        if (edit.solid == null || edit.solid != solid) {
            edit.solid = solid;
            instance().layers.reshape();
        }
    }

    /** The path of the fragment shader that it is drawn through, or the empty text. */
    @Exposed(field = true)
    public String shader() {
        MapEdits.LayerEdit edit = instance().edits().layers.get(key);
        return edit != null && edit.shader != null
                ? edit.shader
                : new PictureProperties(layer().properties(), world.simulation).file("shader");
    }

    /** Draws it through a shader, or with the empty text or none without. */
    public void setShader(@Nullable String path) {
        String found = Shaders.existing(world.simulation, "shader", path, shader());
        edit().shader = found;
    }

    /** Sets a uniform of its shader, as {@code sprite:uniform} does. With no value, its property of that name counts again. */
    @Exposed
    public void uniform(String name, @Nullable Object value) {
        MapEdits.LayerEdit edit = edit();
        edit.uniforms = Shaders.with(world.simulation, edit.uniforms, name, value);
    }

    /** Two are equal when they stand for one layer. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof MapLayer that && world == that.world && map.equals(that.map) && key.equals(that.key);
    }

    @Override
    public int hashCode() {
        return Objects.hash(map, key);
    }

    /** A layer that scrolls at its own pace is a backdrop, and in nobody's way. */
    private void setParallax(double x, double y) {
        Options.within("parallaxX", x, -1e6, 1e6);
        Options.within("parallaxY", y, -1e6, 1e6);
        boolean wasBackdrop = parallaxX() != 1 || parallaxY() != 1;
        MapEdits.LayerEdit edit = edit();
        edit.parallaxX = x;
        edit.parallaxY = y;
        if (wasBackdrop != (x != 1 || y != 1)) {
            instance().layers.reshape();
        }
    }

    private LayerStyle style() {
        return instance().layers.ownStyle(layer());
    }

    private MapEdits.LayerEdit edit() {
        return instance().layers.edit(layer());
    }

    private MapInstance instance() {
        return world.simulation.maps.load(world.simulation.maps.require(map));
    }

    private Layer layer() {
        MapInstance instance = instance();
        instance.simulation.costs.work(5L * instance.tileMap().allLayers().size());
        return instance.tileMap().allLayers().stream()
                .filter(layer -> instance.layers.keyOf(layer).equals(key))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException(map + " no longer has that layer"));
    }
}
