package dev.tilewright.world.internal.sim;

import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.GroupLayer;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Tile;
import dev.tilewright.world.internal.view.DrawEffects;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The layers of one map and the shapes of its tiles as they are now: the file's, with the {@link MapEdits}. */
public final class LiveLayers {
    private final MapInstance map;

    /** Empty unless a layer has been edited, and then made when one is asked for. */
    private @Nullable Map<Layer, LayerStyle> styles;

    private final Map<Layer, @Nullable DrawEffects> effects = new IdentityHashMap<>();

    LiveLayers(MapInstance map) {
        this.map = map;
    }

    /** How a layer is shown, with what it takes from its groups. */
    public LayerStyle style(Layer layer) {
        if (styles == null) {
            styles = new IdentityHashMap<>();
            if (!map.edits().layers.isEmpty()) {
                addStyles(map.tileMap().layers(), LayerStyle.PLAIN, styles);
            }
        }
        return styles.isEmpty() ? layer.style() : styles.getOrDefault(layer, layer.style());
    }

    /** The style as it is set on a layer alone. */
    public LayerStyle ownStyle(Layer layer) {
        MapEdits.LayerEdit edit = map.edits().layers.get(keyOf(layer));
        return edit == null ? layer.ownStyle() : edit.applyTo(layer.ownStyle());
    }

    /** The effects of a layer's properties, with the shader and the uniforms that scripts have given it and its groups. */
    public @Nullable DrawEffects effects(Layer layer, @Nullable DrawEffects placed) {
        if (map.edits().layers.isEmpty()) {
            return placed;
        }
        if (!effects.containsKey(layer)) {
            effects.put(layer, scripted(map.tileMap().layers(), layer, placed));
        }
        return effects.get(layer);
    }

    /** Whether a script has made a layer solid or open. */
    public @Nullable Boolean solid(Layer layer) {
        MapEdits.LayerEdit edit = map.edits().layers.get(keyOf(layer));
        return edit == null ? null : edit.solid;
    }

    /** What scripts have set of a layer, for them to set more. */
    public MapEdits.LayerEdit edit(Layer layer) {
        MapEdits.LayerEdit edit =
                map.simulation.maps.edit(map).layers.computeIfAbsent(keyOf(layer), key -> new MapEdits.LayerEdit());
        forget();
        map.simulation.costs.work(20L * map.tileMap().allLayers().size());
        return edit;
    }

    /** The colour behind all layers, or {@link Color#UNSET}. */
    public Color background() {
        Color edited = map.edits().background;
        return edited != null ? edited : map.tileMap().background();
    }

    /** A tile's collision shapes. */
    public List<MapObject> shapesOf(Tile tile) {
        Map<String, List<MapEdits.ShapeEdit>> shapes = map.edits().shapes;
        List<MapEdits.ShapeEdit> given = shapes.isEmpty() ? null : shapes.get(tile.toString());
        return given == null
                ? tile.collisionShapes()
                : given.stream()
                        .map(shape -> shape.toObject(tile, map.simulation.settings.reserved()))
                        .toList();
    }

    /** See {@link Tiles#setShapes}. */
    public void setShapes(Tile tile, List<Map<String, ?>> shapes) {
        List<MapEdits.ShapeEdit> edits = shapes.stream()
                .map(shape -> MapEdits.ShapeEdit.read(shape, tile))
                .toList();
        if (!edits.equals(map.edits().shapes.get(tile.toString()))) {
            long numbers = edits.stream()
                    .mapToLong(shape -> 4 + shape.corners().size())
                    .sum();
            map.simulation.maps.charge(
                    map, map.edits().shapes.containsKey(tile.toString()) && numbers < 64 ? 0 : 100 + 24 * numbers);
            map.simulation.maps.edit(map).shapes.put(tile.toString(), edits);
            reshape();
        }
    }

    /** Has collision worked out afresh, for what is in the way has changed all over the map. */
    public void reshape() {
        map.editStamp = new Object();
        if (!map.preparing) {
            for (MapInstance near : map.plane.maps()) {
                CellRange cells = near.tileMap().cells();
                map.simulation.costs.work(50L * near.members.population()
                        + Math.min(
                                1L << 24,
                                (long) cells.width()
                                        * cells.height()
                                        * near.tileMap().allLayers().size()));
            }
        }
        map.plane.forgetCollision();
    }

    /** Its id; in a map from before layers had ids, its place among them, counted down from -1. */
    public String keyOf(Layer layer) {
        return Integer.toString(
                layer.id() > 0 ? layer.id() : -1 - map.tileMap().allLayers().indexOf(layer));
    }

    /** Forgets what followed from the edits or the file. */
    void forget() {
        styles = null;
        effects.clear();
    }

    private void addStyles(List<Layer> layers, LayerStyle around, Map<Layer, LayerStyle> found) {
        for (Layer layer : layers) {
            LayerStyle style = ownStyle(layer).within(around);
            found.put(layer, style);
            if (layer instanceof GroupLayer group) {
                addStyles(group.layers(), style, found);
            }
        }
    }

    private @Nullable DrawEffects scripted(List<Layer> layers, Layer wanted, @Nullable DrawEffects around) {
        for (Layer layer : layers) {
            if (holds(layer, wanted)) {
                MapEdits.LayerEdit edit = map.edits().layers.get(keyOf(layer));
                DrawEffects own = edit == null ? around : DrawEffects.shaded(around, edit.shader, edit.uniforms);
                return layer instanceof GroupLayer group ? scripted(group.layers(), wanted, own) : own;
            }
        }
        return around;
    }

    private static boolean holds(Layer layer, Layer wanted) {
        return layer == wanted
                || (layer instanceof GroupLayer group
                        && group.layers().stream().anyMatch(inner -> holds(inner, wanted)));
    }
}
