package dev.tilewright.world.internal.view;

import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** Finds tiles by name. A tile's name is its property {@code name}, or else its type. */
public final class TileNames {
    /** The values hold ids, since tiles would keep their tileset from being collected. */
    private final Map<Tileset, Map<String, List<Named>>> indexes = new WeakHashMap<>();

    /**
     * The tile of that name, in the tileset of an entity's own tile or in those of the map. Several characters may each
     * have a "walk", so a tile of the entity's type wins, and then one of its own tileset. It allocates nothing.
     */
    public @Nullable Tile find(String name, String entityType, @Nullable Tile own, TileMap map) {
        Tile first = null;
        for (int i = -1; i < map.tilesets().size(); i++) {
            Tileset tileset = i >= 0 ? map.tilesets().get(i) : own == null ? null : own.tileset();
            List<Named> found = tileset == null ? null : index(tileset).get(name);
            for (int at = 0; tileset != null && found != null && at < found.size(); at++) {
                Tile tile = tileset.tile(found.get(at).id);
                if (found.get(at).isOf(entityType)) {
                    return tile;
                }
                first = first == null ? tile : first;
            }
        }
        return first;
    }

    /** Every name that {@link #find} knows. */
    public Set<String> all(@Nullable Tile own, TileMap map) {
        Set<String> names =
                new TreeSet<>(own == null ? Set.of() : index(own.tileset()).keySet());
        map.tilesets().forEach(tileset -> names.addAll(index(tileset).keySet()));
        return names;
    }

    private Map<String, List<Named>> index(Tileset tileset) {
        return indexes.computeIfAbsent(tileset, TileNames::makeIndex);
    }

    private static Map<String, List<Named>> makeIndex(Tileset tileset) {
        Map<String, List<Named>> index = new HashMap<>();
        for (Tile tile : tileset.tiles()) {
            tile.properties()
                    .find("name")
                    .map(property -> String.valueOf(property.value()))
                    .ifPresent(name -> add(index, name, tile));
        }
        tileset.tiles().forEach(tile -> add(index, tile.type(), tile));
        return index;
    }

    private static void add(Map<String, List<Named>> index, String name, Tile tile) {
        if (!name.isEmpty()) {
            index.computeIfAbsent(name, unused -> new ArrayList<>()).add(new Named(tile.id(), tile.type()));
        }
    }

    /** A tile that has a name. It remembers which entity types are its own, since comparing type names allocates. */
    private record Named(int id, String type, Map<String, Boolean> owners) {
        Named(int id, String type) {
            this(id, type, new HashMap<>());
        }

        boolean isOf(String entityType) {
            Boolean owner = owners.get(entityType);
            if (owner == null) {
                owner = !type.isEmpty() && TypeNames.key(type).equals(TypeNames.key(entityType));
                owners.put(entityType, owner);
            }
            return owner;
        }
    }
}
