package dev.tilewright.world.internal.tiles;

import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.tiled.internal.WangSet;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The terrains of all of a map's tilesets, numbered from 1 in the order in which Tiled lists them. */
public final class Terrains {
    /** Two numbers share an int. */
    static final int BITS = 15;

    private final TileMap map;
    private final List<NamedTerrain> all = new ArrayList<>();
    private final Map<String, NamedTerrain[]> byName = new HashMap<>();
    private final Map<String, Integer> numbers = new HashMap<>();

    /**
     * One terrain.
     *
     * @param inSet its number in Wang ids
     * @param whole the Wang id of a cell that is all of it
     * @param blob whether a corner that it has brings the sides beside it along
     * @param fullName tells it from all others, and outlasts edits to the tilesets
     */
    record NamedTerrain(
            int number, WangTable table, int inSet, long whole, boolean blob, String name, String fullName) {}

    Terrains(TileMap map) {
        this.map = map;
        for (Tileset tileset : map.tilesets()) {
            for (WangSet set : tileset.autotiling().sets()) {
                WangTable table = new WangTable(map, tileset, set);
                for (int i = 0; i < set.terrains().size() && !table.isEmpty() && all.size() < (1 << BITS) - 1; i++) {
                    // A set of one terrain often has its name on the set alone.
                    String own = set.terrains().get(i).name();
                    String name = own.isEmpty() && i == 0 ? set.name() : own;
                    String inSet = set.name() + "/" + (own.isEmpty() ? i + 1 : own);
                    all.add(new NamedTerrain(
                            all.size() + 1,
                            table,
                            i + 1,
                            table.whole(i + 1),
                            table.isBlob(i + 1),
                            name,
                            tileset.name() + "/" + inSet));
                    numbers.putIfAbsent(fullName(all.size()), all.size());
                }
            }
        }
    }

    NamedTerrain get(int number) {
        return all.get(number - 1);
    }

    /** The name under which a save holds a terrain. */
    public String fullName(int number) {
        return get(number).fullName;
    }

    /** The number of the terrain that a save names, or 0 if it is gone. */
    public int numberOf(String fullName) {
        return numbers.getOrDefault(fullName, 0);
    }

    /** A cell's number from another map, or another reading of this one, with the terrains as they are numbered here. */
    int translate(int value, Terrains from) {
        int painted = Autotiler.terrainIn(value);
        int beneath = Autotiler.beneathIn(value);
        int terrain = painted == 0 ? 0 : numberOf(from.fullName(painted));
        return Autotiler.pack(terrain, terrain == 0 || beneath == 0 ? 0 : numberOf(from.fullName(beneath)));
    }

    /** The terrain that a script means. Of several with the name, it is the one whose set has the tile that is there. */
    NamedTerrain named(String name, int gid) {
        NamedTerrain[] namesakes = byName.get(name);
        if (namesakes == null) {
            namesakes = find(name).toArray(NamedTerrain[]::new);
            if (byName.size() < 256) {
                byName.put(name, namesakes);
            }
        }
        for (int i = 0; namesakes.length > 1 && i < namesakes.length; i++) {
            if (gid != 0 && namesakes[i].table.idOf(gid) != WangTable.FOREIGN) {
                return namesakes[i];
            }
        }
        return namesakes[0];
    }

    /** The terrain that a tile has most of, unless it has more of none. */
    @Nullable
    NamedTerrain of(int gid) {
        NamedTerrain most = null;
        long count = 0;
        for (NamedTerrain terrain : gid == 0 ? List.<NamedTerrain>of() : all) {
            long id = terrain.table.idOf(gid);
            long own = id == WangTable.FOREIGN ? 0 : placesWith(terrain.table, id, terrain.inSet);
            if (own > count && own >= placesWith(terrain.table, id, 0)) {
                most = terrain;
                count = own;
            }
        }
        return most;
    }

    private static long placesWith(WangTable table, long id, int terrain) {
        return Arrays.stream(table.places)
                .filter(place -> WangSet.at(id, place) == terrain)
                .count();
    }

    private List<NamedTerrain> find(String name) {
        String key = TypeNames.key(name);
        List<NamedTerrain> found = all.stream()
                .filter(terrain -> TypeNames.key(terrain.name).equals(key)
                        || ("/" + TypeNames.key(terrain.fullName)).endsWith("/" + key))
                .toList();
        if (found.isEmpty() || key.isEmpty()) {
            throw new IllegalArgumentException("no tileset of " + map.file() + " has a terrain " + Wording.quote(name)
                    + (all.isEmpty()
                            ? "; make a terrain set in Tiled"
                            : Wording.didYouMean(
                                    name, all.stream().map(NamedTerrain::name).toList())));
        }
        return found;
    }
}
