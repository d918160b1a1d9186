package dev.tilewright.world.internal.tiles;

import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.types.PropertyConverter;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the tiles and the tile layers of one map by what scripts call them. */
public final class TileCatalog {
    private final TileMap map;
    private final Map<String, List<Tile>> byType = new HashMap<>();

    public TileCatalog(TileMap map) {
        this.map = map;
        map.tilesets().stream()
                .flatMap(tileset -> tileset.tiles().stream())
                .filter(tile -> !tile.type().isEmpty())
                .forEach(tile -> byType.computeIfAbsent(TypeNames.key(tile.type()), key -> new ArrayList<>(1))
                        .add(tile));
    }

    public List<Tile> ofType(String type) {
        return byType.getOrDefault(TypeNames.key(type), List.of());
    }

    /** The gid of a tile that is given by its gid or its type; 0 for none. */
    public int gidOf(@Nullable Object tile) {
        if (tile instanceof String type) {
            List<Tile> tiles = ofType(type);
            if (tiles.isEmpty()) {
                List<String> types = byType.values().stream()
                        .map(each -> each.get(0).type())
                        .sorted()
                        .toList();
                throw new IllegalArgumentException("no tileset of " + map.file() + " has a tile of the type "
                        + Wording.quote(type) + Wording.didYouMean(type, types));
            }
            return map.gid(tiles.get(0));
        }
        if (tile instanceof Number number && number.doubleValue() == (number.longValue() & 0xffffffffL)) {
            return checked((int) number.longValue());
        }
        if (tile != null) {
            throw new IllegalArgumentException(
                    "the tile of set must be a gid, a tile's type or nil, but is " + PropertyConverter.describe(tile));
        }
        return 0;
    }

    /** The gid, once it is sure to be 0 or one of a tile. */
    public int checked(int gid) {
        if (gid != 0 && map.tile(gid) == null) {
            throw new IllegalArgumentException("no tileset of " + map.file() + " has the tile " + gid);
        }
        return gid;
    }

    public TileLayer layer(String name) {
        for (int i = 0; i < map.allLayers().size(); i++) {
            if (map.allLayers().get(i) instanceof TileLayer tiles
                    && tiles.name().equals(name)) {
                return tiles;
            }
        }
        List<String> names = map.allLayers().stream()
                .filter(TileLayer.class::isInstance)
                .map(Layer::name)
                .toList();
        throw new IllegalArgumentException(
                map.file() + " has no tile layer " + Wording.quote(name) + Wording.didYouMean(name, names));
    }
}
