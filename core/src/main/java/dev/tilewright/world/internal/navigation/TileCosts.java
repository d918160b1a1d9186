package dev.tilewright.world.internal.navigation;

import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.world.internal.collision.geometry.GroundShapes;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Plane;
import dev.tilewright.world.internal.types.ReservedProperties;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What the property {@code pathCost} of tiles, cells and layers makes a pixel of the way count for. */
public final class TileCosts {
    public static final double LEAST = 0.1;
    public static final double MOST = 1000;

    /** The cells with properties of their own that are read at each change. Of more, the worst is assumed. */
    private static final int FEW_CELLS = 256;

    private final Plane plane;
    private final ReservedProperties reserved;

    /** Of the tiles and layers that have one. */
    private final Map<Object, Double> stated = new IdentityHashMap<>();

    private double leastStated = 1;
    private double least = 1;
    private boolean any;

    TileCosts(Plane plane, ReservedProperties reserved) {
        this.plane = plane;
        this.reserved = reserved;
        for (MapInstance map : plane.maps()) {
            map.tileMap().allLayers().forEach(layer -> note(layer, layer.properties()));
            for (Tileset tileset : map.tileMap().tilesets()) {
                tileset.tiles().forEach(tile -> note(tile, tile.properties()));
            }
        }
    }

    public static boolean isCost(String property, ReservedProperties reserved) {
        return reserved.meaning(property).equals("pathcost");
    }

    /** A property's value as a number, or NaN. A new property in Tiled is text until its type is chosen. */
    public static double numberIn(@Nullable Object value) {
        try {
            return value instanceof Number number
                    ? number.doubleValue()
                    : value instanceof String text ? Double.parseDouble(text.replace(',', '.')) : Double.NaN;
        } catch (NumberFormatException e) {
            return Double.NaN;
        }
    }

    /** Takes in what scripts have set for single cells. */
    void refresh() {
        least = leastStated;
        any = !stated.isEmpty();
        for (MapInstance map : plane.maps()) {
            if (map.cellProperties.all().size() > FEW_CELLS) {
                any = true;
                least = LEAST;
                return;
            }
            for (Map<String, Object> own : map.cellProperties.all()) {
                double cost = costIn(own);
                any |= cost > 0;
                least = cost > 0 ? Math.min(least, cost) : least;
            }
        }
    }

    /** Whether anything has a cost at all. */
    boolean any() {
        return any;
    }

    /** No pixel counts for less. */
    double least() {
        return least;
    }

    /** That of the topmost tile at a point that has one, of its own or from its layer; otherwise 1. */
    double at(double x, double y) {
        MapInstance map = any ? plane.mapAt(x, y) : null;
        if (map == null) {
            return 1;
        }
        List<Layer> layers = map.tileMap().allLayers();
        for (int i = layers.size() - 1; i >= 0; i--) {
            double cost = layers.get(i) instanceof TileLayer layer ? at(map, layer, x, y) : 0;
            if (cost > 0) {
                return cost;
            }
        }
        return 1;
    }

    private double at(MapInstance map, TileLayer layer, double x, double y) {
        Point shift = new GroundShapes(map.tileMap().geometry())
                .toGround(new Point(layer.style().offsetX(), layer.style().offsetY()));
        Cell cell = map.tileMap().geometry().cellAt(x - shift.x(), y - shift.y());
        Tile tile = map.tileMap().tile(map.tiles().gid(layer, cell.column(), cell.row()));
        double own = costIn(map.cellProperties.of(layer, cell.column(), cell.row()));
        return own > 0 || tile == null ? own : stated.getOrDefault(tile, stated.getOrDefault(layer, 0.0));
    }

    private void note(Object holder, Properties properties) {
        for (Property property : properties) {
            double cost = costOf(property.name(), property.value());
            if (cost > 0) {
                stated.put(holder, cost);
                leastStated = Math.min(leastStated, cost);
            }
        }
    }

    private double costIn(Map<String, Object> properties) {
        double cost = 0;
        for (Map.Entry<String, Object> property : properties.entrySet()) {
            cost = Math.max(cost, costOf(property.getKey(), property.getValue()));
        }
        return cost;
    }

    /** 0 if it is no cost. */
    private double costOf(String name, @Nullable Object value) {
        double cost = isCost(name, reserved) ? numberIn(value) : Double.NaN;
        return Double.isNaN(cost) ? 0 : Math.max(LEAST, Math.min(MOST, cost));
    }
}
