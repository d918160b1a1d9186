package dev.tilewright.tiled.internal.read;

import dev.tilewright.problem.Location;
import dev.tilewright.tiled.internal.Autotiling;
import dev.tilewright.tiled.internal.WangSet;
import dev.tilewright.tiled.internal.syntax.Element;
import dev.tilewright.tiled.internal.syntax.TiledNumbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Reads a tileset's terrains, as Tiled writes them today and as it did before 1.5. */
final class WangReader {
    private static final int MOST_TERRAINS = 254;

    /** The places of a Wang id at which an old tile's four corners are. */
    private static final int[] OLD_CORNERS = {7, 1, 5, 3};

    private final Location location;
    private final List<WangSet> sets = new ArrayList<>();
    private final Map<Integer, Double> probabilities = new HashMap<>();
    private final List<WangSet.Terrain> oldTerrains = new ArrayList<>();
    private final SortedMap<Integer, Long> oldTiles = new TreeMap<>();
    private Autotiling.Transformations allowed = Autotiling.NONE.allowed();

    WangReader(Location location) {
        this.location = location;
    }

    /** Takes what bears on terrain from any child of the tileset. Of a tile it reads only attributes. */
    void read(Element child) {
        switch (child.name()) {
            case "tile" -> readTile(child);
            case "transformations" ->
                allowed = new Autotiling.Transformations(
                        child.flag("hflip", false),
                        child.flag("vflip", false),
                        child.flag("rotate", false),
                        child.flag("preferuntransformed", false));
            case "wangsets", "terraintypes" -> {
                for (Element part = child.next(); part != null; part = child.next()) {
                    read(part);
                }
            }
            case "wangset" -> readSet(child);
            case "terrain" -> oldTerrains.add(new WangSet.Terrain(child.text("name"), 1));
            default -> {}
        }
    }

    Autotiling finish() {
        if (!oldTerrains.isEmpty()) {
            add("Terrains", oldTerrains, oldTiles, location);
        }
        return sets.isEmpty() ? Autotiling.NONE : new Autotiling(List.copyOf(sets), Map.copyOf(probabilities), allowed);
    }

    private void readTile(Element tile) {
        int id = tile.integer("id", 0);
        if (tile.attribute("probability") != null) {
            probabilities.put(id, probability(tile));
        }
        String[] corners = tile.text("terrain").split(",", -1);
        if (corners.length == OLD_CORNERS.length) {
            long wangId = 0;
            for (int i = 0; i < corners.length; i++) {
                wangId = WangSet.with(
                        wangId, OLD_CORNERS[i], corners[i].isBlank() ? 0 : terrain(TiledNumbers.parse(corners[i]) + 1));
            }
            oldTiles.put(id, wangId);
        }
    }

    private void readSet(Element set) {
        String name = set.text("name");
        List<WangSet.Terrain> terrains = new ArrayList<>();
        // Old files number the terrains of sides and of corners apart.
        List<List<Integer>> numbers = List.of(new ArrayList<>(), new ArrayList<>());
        Map<Integer, String> written = new HashMap<>();
        for (Element child = set.next(); child != null; child = set.next()) {
            if (child.name().equals("wangtile")) {
                written.put(child.integer("tileid", 0), child.text("wangid").strip());
            } else if (child.name().matches("wang(edge|corner)?color")) {
                terrains.add(new WangSet.Terrain(child.text("name"), probability(child)));
                if (!child.name().equals("wangcolor")) {
                    numbers.get(child.name().equals("wangedgecolor") ? 0 : 1).add(terrains.size());
                }
            }
        }
        SortedMap<Integer, Long> tiles = new TreeMap<>();
        written.forEach((id, text) -> tiles.put(id, wangId(text, numbers)));
        add(name, terrains, tiles, set.location());
    }

    /** As in Tiled, a tile that has no terrain, or one that its set lacks, is not in the set. */
    private void add(String name, List<WangSet.Terrain> terrains, SortedMap<Integer, Long> tiles, Location where) {
        int count = Math.min(terrains.size(), MOST_TERRAINS);
        tiles.values()
                .removeIf(id -> id == 0 || IntStream.range(0, 8).anyMatch(place -> WangSet.at(id, place) > count));
        sets.add(new WangSet(
                name, List.copyOf(terrains.subList(0, count)), Collections.unmodifiableSortedMap(tiles), where));
    }

    private static long wangId(String text, List<List<Integer>> oldNumbers) {
        boolean packed = text.matches("0x\\p{XDigit}{1,8}");
        String[] places = text.split(",");
        long id = 0;
        for (int place = 0; place < 8 && (packed || places.length == 8); place++) {
            int terrain = packed
                    ? (int) (Long.decode(text) >>> (4 * place)) & 0xf
                    : terrain(TiledNumbers.parse(places[place]));
            List<Integer> numbers = oldNumbers.get(place % 2);
            id = WangSet.with(id, place, terrain > 0 && terrain <= numbers.size() ? numbers.get(terrain - 1) : terrain);
        }
        return id;
    }

    private static int terrain(double number) {
        return number > 0 ? (int) Math.min(number, MOST_TERRAINS + 1) : 0;
    }

    private static double probability(Element element) {
        return Math.max(0, Math.min(1e6, element.number("probability", 1)));
    }
}
