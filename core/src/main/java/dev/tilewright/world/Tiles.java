package dev.tilewright.world;

import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.Internal;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;

/** The tiles of a map in play: those that Tiled saved, with the changes that the game has made since. */
public final class Tiles {
    private final TileMap map;
    private final Map<TileLayer, LongMap<Change>> changes = new IdentityHashMap<>();
    private final List<Watcher> watchers = new ArrayList<>();

    /** A cell that no longer holds what the map has. */
    @Internal
    public record Change(TileLayer layer, int column, int row, int gid) {}

    /** Follows changes, as collision and drawing must. */
    @Internal
    public interface Watcher {
        void changed(TileLayer layer, int column, int row);
    }

    Tiles(TileMap map) {
        this.map = map;
    }

    /** The gid in a cell, flips included; 0 if it is empty. */
    public int gid(TileLayer layer, int column, int row) {
        LongMap<Change> changed = changes.isEmpty() ? null : changes.get(layer);
        Change change = changed == null ? null : changed.get(key(column, row));
        return change != null ? change.gid : layer.gid(column, row);
    }

    /** Puts a gid in a cell; 0 empties it. */
    public void setGid(TileLayer layer, int column, int row, int gid) {
        if (gid != 0 && map.tile(gid) == null) {
            throw new IllegalArgumentException("no tileset of " + map.file() + " has the tile " + gid);
        }
        if (gid == gid(layer, column, row)) {
            return;
        }
        LongMap<Change> changed = changes.computeIfAbsent(layer, key -> new LongMap<>());
        if (gid == layer.gid(column, row)) {
            changed.remove(key(column, row));
        } else {
            changed.put(key(column, row), new Change(layer, column, row, gid));
        }
        for (int i = 0; i < watchers.size(); i++) {
            watchers.get(i).changed(layer, column, row);
        }
    }

    /** Every change, by layer, row and column. */
    @Internal
    public List<Change> changes() {
        List<Change> all = new ArrayList<>();
        changes.values().forEach(changed -> new LongMap.Values<>(changed).forEach(all::add));
        all.sort(Comparator.<Change>comparingInt(change -> map.allLayers().indexOf(change.layer))
                .thenComparingInt(Change::row)
                .thenComparingInt(Change::column));
        return all;
    }

    /** Tells the watcher of each change from now on. */
    @Internal
    public void watch(Watcher watcher) {
        watchers.add(watcher);
    }

    /** Stops telling the watcher. */
    @Internal
    public void unwatch(Watcher watcher) {
        watchers.remove(watcher);
    }

    private static long key(int column, int row) {
        return ((long) row << 32) | Integer.toUnsignedLong(column);
    }
}
