package dev.tilewright.game.internal.save;

import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Names the objects, layers and tiles of a map in ways that outlast a designer's edits, as a gid would not. */
public final class MapReferences {
    private final Map<Integer, Layer> layers = new HashMap<>();
    private final Map<String, Tileset> tilesets = new HashMap<>();
    private final IdentityHashMap<Tileset, String> tilesetNames = new IdentityHashMap<>();
    private final TileMap map;
    private @Nullable Map<Integer, List<ObjectOnMap>> objects;

    /** An object with its layer. */
    public record ObjectOnMap(MapObject object, Layer layer) {}

    public MapReferences(TileMap map) {
        this.map = map;
        map.allLayers().forEach(layer -> layers.put((int) numberOf(layer), layer));
        for (Tileset tileset : map.tilesets()) {
            String name = tileset.name();
            while (tilesets.putIfAbsent(name, tileset) != null) {
                name += "'";
            }
            tilesetNames.put(tileset, name);
        }
    }

    /** Its id; in a map from before layers had ids, its place among them, counted down from -1. */
    public long numberOf(Layer layer) {
        return layer.id() > 0 ? layer.id() : -1L - map.allLayers().indexOf(layer);
    }

    public @Nullable Layer layer(long id) {
        return layers.get((int) id);
    }

    /** The objects of an id, of which a merge can leave more than one. */
    public List<ObjectOnMap> objects(long id) {
        if (objects == null) {
            objects = new HashMap<>();
            for (Layer layer : map.allLayers()) {
                for (MapObject object : layer instanceof ObjectLayer of ? of.objects() : List.<MapObject>of()) {
                    objects.computeIfAbsent(object.id(), any -> new ArrayList<>(1))
                            .add(new ObjectOnMap(object, layer));
                }
            }
        }
        return objects.getOrDefault((int) id, List.of());
    }

    /** The name of its tileset and its id, as {@code things#7}; null if the map has no such tileset. */
    public @Nullable String nameOf(Tile tile) {
        String tileset = tilesetNames.get(tile.tileset());
        return tileset == null ? null : tileset + "#" + tile.id();
    }

    public @Nullable Tile tile(String name) {
        int mark = name.lastIndexOf('#');
        Tileset tileset = mark < 0 ? null : tilesets.get(name.substring(0, mark));
        return tileset == null ? null : tileset.tile(Integer.parseInt(name, mark + 1, name.length(), 10));
    }
}
