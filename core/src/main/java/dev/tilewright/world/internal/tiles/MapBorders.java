package dev.tilewright.world.internal.tiles;

import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.sim.MapInstance;
import org.jspecify.annotations.Nullable;

/** Finds what lies beyond the edges of one map in a seamless world. */
public final class MapBorders {
    private final MapInstance instance;

    /** A cell of another map, in that map's columns and rows. */
    public record ForeignCell(MapInstance map, int column, int row) {}

    public MapBorders(MapInstance instance) {
        this.instance = instance;
    }

    /** The awake neighbour that has a point, or else this map. */
    public MapInstance mapAt(double x, double y) {
        MapInstance other =
                instance.plane.maps().size() == 1 || instance.covers(x, y) ? null : instance.plane.mapAt(x, y);
        return other == null ? instance : other;
    }

    /** The cell of an awake neighbour that lies where a cell beyond the edge would. */
    public @Nullable ForeignCell awakeCell(int column, int row) {
        if (instance.tileStore.cells().contains(column, row)) {
            return null;
        }
        Point middle = instance.tileMap().geometry().cellCenter(column, row);
        return cellOf(mapAt(middle.x(), middle.y()), middle);
    }

    private static @Nullable ForeignCell cellOf(MapInstance map, Point middle) {
        Cell cell = map.tileMap().geometry().cellAt(middle.x(), middle.y());
        return map.tileStore.cells().contains(cell.column(), cell.row())
                ? new ForeignCell(map, cell.column(), cell.row())
                : null;
    }
}
