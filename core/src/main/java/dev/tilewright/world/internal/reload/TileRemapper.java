package dev.tilewright.world.internal.reload;

import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.world.internal.sim.EntityState;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds, in a map that has been read again, the tiles and layers that stand for those of the last reading. */
final class TileRemapper {
    private final TileMap map;
    private final Map<List<String>, Tileset> tilesets = new HashMap<>();

    TileRemapper(TileMap map) {
        this.map = map;
        map.tilesets().forEach(this::add);
        map.objects().forEach(object -> object.tile().ifPresent(tile -> add(tile.tileset())));
    }

    /** Any entity may show a tile of the map's tilesets, wherever it has travelled since. */
    void update(EntityState entity) {
        if (entity.tile != null) {
            entity.tile = latest(entity.tile);
        }
        if (entity.sprite != null) {
            entity.sprite.animator().retile(this::latest);
        }
    }

    /** The new gid for one of the old map, or 0 if its tile is gone. */
    int gid(TileMap old, int gid) {
        Tile tile = old.tile(gid);
        int found = tile == null ? 0 : map.gid(latest(tile));
        return found == 0 ? 0 : found | Gid.flags(gid);
    }

    /** The layer of the same id, or of the same name in a map that has no ids. */
    @Nullable
    Layer layer(Layer old) {
        return map.allLayers().stream()
                .filter(layer -> layer.getClass() == old.getClass() && layer.id() == old.id())
                .filter(layer -> layer.id() > 0 || layer.name().equals(old.name()))
                .findFirst()
                .orElse(null);
    }

    private Tile latest(Tile tile) {
        Tileset tileset = tilesets.get(keyOf(tile.tileset()));
        Tile found = tileset == null ? null : tileset.tile(tile.id());
        return found != null ? found : tile;
    }

    private void add(Tileset tileset) {
        tilesets.putIfAbsent(keyOf(tileset), tileset);
    }

    private List<String> keyOf(Tileset tileset) {
        String file = tileset.location().file();
        return file.equals(map.file().name()) ? List.of(file, tileset.name()) : List.of(file);
    }
}
