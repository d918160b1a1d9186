package dev.tilewright.world.internal.sim;

import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.internal.grid.CellGrid;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.WeakHashMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Bounds the memory that sleeping maps take for what their files say. Those that were used longest ago let go of their
 * cells, and of their objects if no entities need them. The file is read again when one is asked for, so play cannot tell.
 */
final class MapCache {
    private static final long MOST_BYTES = 16 << 20;
    private static final int BYTES_OF_AN_OBJECT = 200;

    private final Function<MapInstance, @Nullable TileMap> reader;

    /** The sleeping maps that are in memory, the earliest first, each with its bytes. */
    private final Map<MapInstance, Long> idle = new LinkedHashMap<>();

    /** The readings of maps that have let go of something. */
    private final Set<TileMap> released = Collections.newSetFromMap(new WeakHashMap<>());

    private long bytes;

    MapCache(Function<MapInstance, @Nullable TileMap> reader) {
        this.reader = reader;
    }

    /** Notes that a map's contents may go. The latest stays whatever its size, since a script is at work on it. */
    void idle(MapInstance map) {
        keep(map);
        if (isReleased(map) || map.holdsSystems() || map.simulation.maps.isCreated(map.path())) {
            return;
        }
        long size = (long) BYTES_OF_AN_OBJECT * map.tileMap().objects().size();
        for (Layer layer : map.tileMap().allLayers()) {
            size += layer instanceof TileLayer tiles ? tiles.grid().bytes() : 0;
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

    /** Notes that a map's contents must stay. */
    void keep(MapInstance map) {
        Long size = idle.remove(map);
        bytes -= size == null ? 0 : size;
    }

    /** Lets go of a map whose entities have been archived, since it is far from play. */
    void archived(MapInstance map) {
        if (!map.simulation.maps.isCreated(map.path())) {
            keep(map);
            release(map);
        }
    }

    boolean isReleased(MapInstance map) {
        return released.contains(map.tileMap());
    }

    private void release(MapInstance map) {
        TileMap contents = map.tileMap();
        Runnable reload = () -> reload(map, contents);
        for (Layer layer : contents.allLayers()) {
            if (layer instanceof TileLayer tiles) {
                tiles.grid().release(reload);
            }
        }
        if (!map.isWhole()) {
            contents.releaseObjects(reload);
        }
        released.add(contents);
    }

    private void reload(MapInstance map, TileMap contents) {
        TileMap again = reader.apply(map);
        List<Layer> layers = contents.allLayers();
        for (int i = 0; i < layers.size(); i++) {
            Layer read = again != null && i < again.allLayers().size()
                    ? again.allLayers().get(i)
                    : null;
            if (layers.get(i) instanceof TileLayer tiles) {
                tiles.grid().refill(read instanceof TileLayer same ? same.grid() : CellGrid.empty(CellRange.EMPTY));
            } else if (layers.get(i) instanceof ObjectLayer objects) {
                objects.refill(read instanceof ObjectLayer same ? heldOr(same.objects(), map) : List.of());
            }
        }
        released.remove(contents);
        if (!map.simulation.active.contains(map)) {
            idle(map);
        }
    }

    /** An object that an entity still has stays that one object. */
    private static List<MapObject> heldOr(List<MapObject> read, MapInstance map) {
        List<MapObject> objects = new ArrayList<>(read.size());
        for (MapObject object : read) {
            EntityState entity = map.placed.ofObject(object.id());
            MapObject held = entity == null ? null : entity.object;
            objects.add(
                    held != null && held.id() == object.id() && held.location().equals(object.location())
                            ? held
                            : object);
        }
        return objects;
    }
}
