package dev.tilewright.world.internal.tiles;

import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapWorld;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.sim.MapInstance;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds what lies beyond the edges of one map in a seamless world. Terrain joins that of the layer of the same name on each
 * neighbour that is loaded, and a map catches up when it is loaded itself, so the order of loading makes no difference.
 */
public final class MapBorders {
    private final MapInstance instance;

    // The places that are near enough to bear on its cells, and what they were found from.
    private List<MapWorld.Place> near = List.of();
    private @Nullable MapWorld nearIn;
    private @Nullable TileMap nearTo;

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

    /** Fits its edges to what was painted on its neighbours before it was loaded, or moved. */
    public void joinTerrain() {
        for (MapWorld.Place place : near()) {
            MapInstance other = loaded(place);
            if (other != null) {
                for (LiveLayer live : other.tileStore.layers()) {
                    other.tileStore.borders.refitNeighbours(live, instance);
                }
            }
        }
    }

    /** Has the neighbours' cells fitted afresh that the paint on a layer reaches. */
    void refitNeighbours(LiveLayer live) {
        refitNeighbours(live, null);
    }

    /** What is painted on a cell beyond the edge, with the terrains as this map numbers them. */
    int terrainAt(LiveLayer live, int column, int row) {
        ForeignCell cell = loadedCell(column, row);
        LiveLayer same = cell == null ? null : cell.map.tileStore.named(live.layer.name());
        if (cell == null || same == null) {
            return 0;
        }
        int value = same.terrain.get(cell.column, cell.row);
        return value == 0
                ? 0
                : instance.tileStore.autotiler().terrains.translate(value, cell.map.tileStore.autotiler().terrains);
    }

    /** Has a cell beyond the edge fitted afresh, unless only another map than its own is wanted. */
    void invalidate(LiveLayer live, int column, int row, @Nullable MapInstance only) {
        ForeignCell cell = loadedCell(column, row);
        LiveLayer same = cell == null ? null : cell.map.tileStore.named(live.layer.name());
        if (cell != null && same != null && (only == null || only == cell.map)) {
            cell.map.tileStore.autotiler().invalidate(same, cell.column, cell.row);
        }
    }

    private void refitNeighbours(LiveLayer live, @Nullable MapInstance only) {
        if (!near().isEmpty()) {
            live.terrain.forEach((column, row, value) -> {
                if (Autotiler.terrainIn(value) != 0) {
                    instance.tileStore.autotiler().invalidateBeyond(live, column, row, only);
                }
            });
        }
    }

    private @Nullable ForeignCell loadedCell(int column, int row) {
        if (near().isEmpty()) {
            return null;
        }
        MapGeometry geometry = instance.tileMap().geometry();
        Point middle = geometry.cellCenter(column, row);
        double x = geometry.screenX(middle.x(), middle.y());
        double y = geometry.screenY(middle.x(), middle.y());
        // The boxes of maps that are not orthogonal overlap.
        for (MapWorld.Place place : near) {
            MapInstance other = place.box().contains(x, y) ? loaded(place) : null;
            ForeignCell cell = other == null ? null : cellOf(other, middle);
            if (cell != null) {
                return cell;
            }
        }
        return null;
    }

    /** An infinite map has no edge to join. */
    private @Nullable MapInstance loaded(MapWorld.Place place) {
        MapInstance other = instance.simulation.maps.get(place.map().path());
        return other != null
                        && instance.simulation.maps.isLoaded(other)
                        && !other.tileMap().geometry().infinite()
                ? other
                : null;
    }

    private List<MapWorld.Place> near() {
        MapWorld world = instance.world();
        if (world != nearIn || instance.tileMap() != nearTo) {
            Box own = instance.bounds();
            double across = instance.tileMap().geometry().tileWidth();
            double down = instance.tileMap().geometry().tileHeight();
            nearIn = world;
            nearTo = instance.tileMap();
            near = world == null
                    ? List.of()
                    : world.places().stream()
                            .filter(place -> place.box().x() < own.right() + across
                                    && place.box().right() > own.x() - across
                                    && place.box().y() < own.bottom() + down
                                    && place.box().bottom() > own.y() - down
                                    && !place.map().path().equals(instance.path()))
                            .toList();
        }
        return near;
    }

    private static @Nullable ForeignCell cellOf(MapInstance map, Point middle) {
        Cell cell = map.tileMap().geometry().cellAt(middle.x(), middle.y());
        return map.tileStore.cells().contains(cell.column(), cell.row())
                ? new ForeignCell(map, cell.column(), cell.row())
                : null;
    }
}
