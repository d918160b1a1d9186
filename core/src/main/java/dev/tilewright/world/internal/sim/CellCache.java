package dev.tilewright.world.internal.sim;

import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.internal.grid.CellGrid;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the memory that the cells of sleeping maps take. Those that were used longest ago are let go, and read from
 * their files again when one is asked for, so play cannot tell.
 */
final class CellCache {
    private static final long MOST_BYTES = 16 << 20;

    private final Function<MapInstance, @Nullable TileMap> reader;

    /** The sleeping maps whose cells are in memory, the earliest first, each with its bytes. */
    private final Map<MapInstance, Long> idle = new LinkedHashMap<>();

    private long bytes;

    CellCache(Function<MapInstance, @Nullable TileMap> reader) {
        this.reader = reader;
    }

    /** Notes that a map's cells may go. The latest stays whatever its size, since a script is at work on it. */
    void idle(MapInstance map) {
        keep(map);
        long size = gridsOf(map.tileMap()).stream().mapToLong(CellGrid::bytes).sum();
        if (size == 0 || map.simulation.maps.isCreated(map.path())) {
            return;
        }
        for (Iterator<MapInstance> oldest = idle.keySet().iterator(); bytes + size > MOST_BYTES && oldest.hasNext(); ) {
            MapInstance evicted = oldest.next();
            bytes -= Objects.requireNonNull(idle.get(evicted));
            oldest.remove();
            release(evicted);
        }
        idle.put(map, size);
        bytes += size;
    }

    /** Notes that a map's cells must stay. */
    void keep(MapInstance map) {
        Long size = idle.remove(map);
        bytes -= size == null ? 0 : size;
    }

    private void release(MapInstance map) {
        List<CellGrid> grids = gridsOf(map.tileMap());
        Runnable reload = () -> {
            TileMap again = reader.apply(map);
            List<CellGrid> read = again == null ? List.of() : gridsOf(again);
            for (int i = 0; i < grids.size(); i++) {
                grids.get(i).refill(i < read.size() ? read.get(i) : CellGrid.empty(CellRange.EMPTY));
            }
            if (!map.simulation.active.contains(map)) {
                idle(map);
            }
        };
        grids.forEach(grid -> grid.release(reload));
    }

    private static List<CellGrid> gridsOf(TileMap map) {
        return map.allLayers().stream()
                .filter(TileLayer.class::isInstance)
                .map(layer -> ((TileLayer) layer).grid())
                .toList();
    }
}
