package dev.tilewright.tiled.internal;

import dev.tilewright.files.GameFile;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.GroupLayer;
import dev.tilewright.tiled.ImageLayer;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.RenderOrder;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.internal.grid.CellGrid;
import dev.tilewright.tiled.internal.grid.GidTable;
import java.util.List;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;

/** Makes maps out of maps, since a {@link TileMap} never changes. What a copy leaves as it was is shared. */
public final class MapCopies {
    private MapCopies() {}

    /** The map at its place in a world, with the world's coordinates. */
    public static TileMap placedAt(TileMap map, double screenX, double screenY) {
        MapGeometry geometry = map.geometry().placedAt(screenX, screenY);
        double dx = geometry.cellBox(0, 0).x() - map.geometry().cellBox(0, 0).x();
        double dy = geometry.cellBox(0, 0).y() - map.geometry().cellBox(0, 0).y();
        Point parallax = new Point(
                map.parallaxOrigin().x() + screenX, map.parallaxOrigin().y() + screenY);
        return map.with(header(map, map.file(), parallax), geometry, copy(map.layers(), layer -> {
            if (layer instanceof ImageLayer image) {
                Layer.Header moved = header(
                        layer, moved(layer.ownStyle(), screenX, screenY), moved(layer.style(), screenX, screenY));
                return new ImageLayer(moved, image.picture().orElse(null), image.repeatX(), image.repeatY());
            }
            return withObjects(layer, object -> moved(object, dx, dy));
        }));
    }

    /** The map with each of its objects as a function gives it. */
    public static TileMap withObjects(TileMap map, UnaryOperator<MapObject> edit) {
        return map.with(
                header(map, map.file(), map.parallaxOrigin()),
                map.geometry(),
                copy(map.layers(), layer -> withObjects(layer, edit)));
    }

    /** A map of a size with the grid, layers, tilesets and properties of another, and no tile or object. */
    public static TileMap blank(TileMap like, GameFile file, int width, int height) {
        return like.with(
                header(like, file, like.parallaxOrigin()),
                like.geometry().resized(width, height),
                copy(like.layers(), layer -> {
                    if (layer instanceof TileLayer) {
                        return new TileLayer(header(layer), CellGrid.empty(new CellRange(0, 0, width, height)));
                    }
                    return layer instanceof ObjectLayer objects
                            ? new ObjectLayer(header(layer), List.of(), objects.topDown())
                            : layer;
                }));
    }

    /** A map of no cells and no layers. */
    public static TileMap nothing(GameFile file) {
        MapGeometry.Grid grid = new MapGeometry.Grid(
                Orientation.ORTHOGONAL, 0, 0, 16, 16, false, RenderOrder.RIGHT_DOWN, 0, false, false, 0, 0);
        return new TileMap(
                new TileMap.Header(file, "", Properties.EMPTY, Color.UNSET, new Point(0, 0)),
                new MapGeometry(grid),
                new GidTable(new TreeMap<>()),
                List.of(),
                Set.of());
    }

    public static MapObject moved(MapObject object, double dx, double dy) {
        return copy(
                object,
                object.name(),
                object.type(),
                object.x() + dx,
                object.y() + dy,
                object.visible(),
                object.properties());
    }

    public static MapObject edited(MapObject object, String name, String type, boolean visible, Properties properties) {
        return copy(object, name, type, object.x(), object.y(), visible, properties);
    }

    private static MapObject copy(
            MapObject of, String name, String type, double x, double y, boolean visible, Properties properties) {
        return new MapObject(
                of.id(),
                name,
                type,
                x,
                y,
                of.width(),
                of.height(),
                of.rotation(),
                visible,
                of.opacity(),
                of.anchor(),
                of.shape(),
                properties,
                of.location());
    }

    private static List<Layer> copy(List<Layer> layers, UnaryOperator<Layer> edit) {
        return layers.stream()
                .map(layer -> layer instanceof GroupLayer group
                        ? new GroupLayer(header(group), copy(group.layers(), edit))
                        : edit.apply(layer))
                .toList();
    }

    private static Layer withObjects(Layer layer, UnaryOperator<MapObject> edit) {
        return layer instanceof ObjectLayer objects
                ? new ObjectLayer(
                        header(layer), objects.objects().stream().map(edit).toList(), objects.topDown())
                : layer;
    }

    private static LayerStyle moved(LayerStyle style, double dx, double dy) {
        return new LayerStyle(
                style.visible(),
                style.opacity(),
                style.tint(),
                style.offsetX() + dx,
                style.offsetY() + dy,
                style.parallaxX(),
                style.parallaxY(),
                style.blendMode());
    }

    private static TileMap.Header header(TileMap map, GameFile file, Point parallaxOrigin) {
        return new TileMap.Header(file, map.type(), map.properties(), map.background(), parallaxOrigin);
    }

    private static Layer.Header header(Layer layer) {
        return header(layer, layer.ownStyle(), layer.style());
    }

    private static Layer.Header header(Layer layer, LayerStyle own, LayerStyle inherited) {
        return new Layer.Header(
                layer.id(), layer.name(), layer.type(), own, inherited, layer.properties(), layer.location());
    }
}
