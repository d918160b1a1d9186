package dev.tilewright.world.internal.tiles;

import dev.tilewright.tiled.TileLayer;
import dev.tilewright.world.Saved;
import java.util.Collection;
import java.util.Map;
import java.util.TreeMap;

/** The properties that scripts have set for single cells of one map. */
public final class CellProperties {
    /** By the layer's id, the column and the row, with commas between. */
    @Saved("cellProperties")
    private Map<String, Map<String, Object>> byCell = new TreeMap<>();

    @Saved("propertyBytes")
    private long bytes;

    public Map<String, Object> of(TileLayer layer, int column, int row) {
        return byCell.isEmpty() ? Map.of() : byCell.getOrDefault(cellKey(layer, column, row), Map.of());
    }

    /** Those of each cell that has any. */
    public Collection<Map<String, Object>> all() {
        return byCell.values();
    }

    /** About the memory that they take. */
    public long bytes() {
        return Math.max(0, bytes);
    }

    public void clear() {
        byCell = new TreeMap<>();
        bytes = 0;
    }

    void put(TileLayer layer, int column, int row, Map<String, Object> properties) {
        remove(layer, column, row);
        if (!properties.isEmpty()) {
            byCell.put(cellKey(layer, column, row), properties);
            bytes += bytesOf(properties);
        }
    }

    /** Returns whether the cell had any. */
    boolean remove(TileLayer layer, int column, int row) {
        Map<String, Object> own = byCell.isEmpty() ? null : byCell.remove(cellKey(layer, column, row));
        bytes -= own == null ? 0 : bytesOf(own);
        return own != null;
    }

    static long bytesOf(Map<String, Object> properties) {
        long bytes = properties.isEmpty() ? 0 : 150;
        for (Map.Entry<String, Object> property : properties.entrySet()) {
            bytes += 64
                    + 2L * property.getKey().length()
                    + (property.getValue() instanceof String text ? 2L * text.length() : 0);
        }
        return bytes;
    }

    private static String cellKey(TileLayer layer, int column, int row) {
        return layer.id() + "," + column + "," + row;
    }
}
