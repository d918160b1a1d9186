package dev.tilewright.world;

import dev.tilewright.Internal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tile in a cell, as it was when it was asked for.
 *
 * @param layer the name of its layer
 * @param column its cell's column
 * @param row its cell's row
 * @param x the left of the box around its cell
 * @param y the top of the box around its cell
 * @param width the width of that box
 * @param height the height of that box
 * @param gid its number in the map with its flips, which {@code tiles:set} takes
 * @param id its number in its tileset, as Tiled shows it
 * @param tileset the name of its tileset
 * @param type its type or class, or the empty text
 * @param properties those of the tile, overridden by those that were set for this cell
 */
public record PlacedTile(
        String layer,
        int column,
        int row,
        double x,
        double y,
        double width,
        double height,
        long gid,
        int id,
        String tileset,
        String type,
        Map<String, @Nullable Object> properties) {
    /** Made by {@link Tiles}. */
    @Internal
    public PlacedTile {}
}
