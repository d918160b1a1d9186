package dev.tilewright.world;

import dev.tilewright.Internal;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A tile of one of a map's tilesets.
 *
 * @param gid its number in the map, which {@code tiles:set} takes
 * @param id its number in its tileset, as Tiled shows it
 * @param tileset the name of its tileset
 * @param type its type or class, or the empty text
 * @param width its width in pixels
 * @param height its height in pixels
 * @param properties its custom properties
 */
public record TileInfo(
        long gid,
        int id,
        String tileset,
        String type,
        int width,
        int height,
        Map<String, @Nullable Object> properties) {
    /** Made by {@link Tiles}. */
    @Internal
    public TileInfo {}
}
