package dev.tilewright.world.internal.tiles;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.IntMap;
import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.tiled.internal.Autotiling;
import dev.tilewright.tiled.internal.WangSet;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Finds the tiles of one terrain set that have given terrains on their sides and corners. */
final class WangTable {
    private static final int FLIP_X = Gid.FLIPPED_HORIZONTALLY;
    private static final int FLIP_Y = Gid.FLIPPED_VERTICALLY;
    private static final int SWAP = Gid.FLIPPED_DIAGONALLY;

    /** Stands for the Wang id of a tile that is not in the set. */
    static final long FOREIGN = -1;

    final WangSet set;

    /** The places that the set uses: corners, sides or all eight. */
    final int[] places;

    private final IntMap<Long> idOfTile = new IntMap<>();
    private final Map<Long, WeightedTile> exact = new LinkedHashMap<>();
    private final LongMap<WeightedTile> chosen = new LongMap<>();

    // The last answer of idOf, since ground comes in patches of one tile.
    private int lastGid;
    private long lastId;

    /** The gids for one Wang id, each with the sum of the weights up to it. */
    static final class WeightedTile {
        final long id;
        private final IntArray gids = new IntArray(1);
        private final List<Double> weights = new ArrayList<>(1);
        private double total;

        WeightedTile(long id) {
            this.id = id;
        }

        /** The same chance gives the same tile. Those with no probability are only for when there is no other. */
        int pick(double chance) {
            for (int i = 0; i < gids.size - 1; i++) {
                if (total == 0 ? chance * gids.size < i + 1 : chance * total < weights.get(i)) {
                    return gids.get(i);
                }
            }
            return gids.peek();
        }

        private void add(int gid, double weight) {
            total += weight;
            gids.add(gid);
            weights.add(total);
        }
    }

    WangTable(TileMap map, Tileset tileset, WangSet set) {
        this.set = set;
        Autotiling autotiling = tileset.autotiling();
        long used = set.tiles().values().stream().reduce(0L, (one, other) -> one | other);
        boolean sides = (used & 0x00ff00ff00ff00ffL) != 0;
        boolean corners = (used & 0xff00ff00ff00ff00L) != 0;
        places = IntStream.range(0, 8)
                .filter(place -> place % 2 == 0 ? sides : corners)
                .toArray();
        Set<Long> plain = new HashSet<>();
        for (int flags : flagsOf(autotiling.allowed(), map.geometry().orientation())) {
            set.tiles().forEach((tileId, id) -> {
                Tile tile = tileset.tile(tileId);
                long turned = turned(id, flags);
                if (tile == null || (flags != 0 && autotiling.allowed().prefersPlain() && plain.contains(turned))) {
                    return;
                }
                if (flags == 0) {
                    plain.add(id);
                    idOfTile.put(map.gid(tile), id);
                }
                exact.computeIfAbsent(turned, WeightedTile::new)
                        .add(map.gid(tile) | flags, autotiling.probabilities().getOrDefault(tileId, 1.0));
            });
        }
    }

    boolean isEmpty() {
        return exact.isEmpty();
    }

    /** The Wang id of a gid with its flips: 0 for an empty cell, and {@link #FOREIGN} for a tile of no set or another. */
    long idOf(int gid) {
        if (gid != lastGid) {
            Long id = gid == 0 ? (Long) 0L : idOfTile.get(Gid.number(gid));
            lastId = id == null ? FOREIGN : Gid.flags(gid) == 0 ? id : turned(id, Gid.flags(gid));
            lastGid = gid;
        }
        return lastId;
    }

    /** The Wang id of a cell that is all of one terrain. */
    long whole(int terrain) {
        long id = 0;
        for (int place : places) {
            id = WangSet.with(id, place, terrain);
        }
        return id;
    }

    /** Whether a terrain is on a corner only with both sides beside that, as in a blob set of 47 tiles. */
    boolean isBlob(int terrain) {
        return places.length == 8
                && exact.keySet().stream().allMatch(id -> IntStream.of(1, 3, 5, 7)
                        .allMatch(corner -> WangSet.at(id, corner) != terrain
                                || (WangSet.at(id, corner - 1) == terrain
                                        && WangSet.at(id, (corner + 1) % 8) == terrain)));
    }

    /** The tiles that match, or else those that come nearest. */
    WeightedTile choice(long wanted) {
        WeightedTile choice = chosen.get(wanted);
        if (choice == null) {
            choice = exact.containsKey(wanted)
                    ? exact.get(wanted)
                    : Collections.min(
                            exact.values(),
                            Comparator.<WeightedTile>comparingInt(each -> distance(wanted, each.id))
                                    .thenComparingDouble(each -> -likelihood(each.id)));
            chosen.put(wanted, choice);
        }
        return choice;
    }

    /** Whether a Wang id lacks a terrain that was wanted. Where none was wanted, any will do. */
    boolean misses(long wanted, long id) {
        for (int i = 0; wanted != id && i < places.length; i++) {
            if (WangSet.at(wanted, places[i]) != 0 && WangSet.at(wanted, places[i]) != WangSet.at(id, places[i])) {
                return true;
            }
        }
        return false;
    }

    /** Where no terrain is wanted, one that is not wanted elsewhere on the tile is the better background. */
    private int distance(long wanted, long id) {
        int distance = 0;
        for (int place : places) {
            int has = WangSet.at(id, place);
            if (WangSet.at(wanted, place) != has) {
                boolean spreads = Arrays.stream(places).anyMatch(other -> WangSet.at(wanted, other) == has);
                distance += WangSet.at(wanted, place) != 0 ? 100 : spreads ? 10 : 1;
            }
        }
        return distance;
    }

    /** Terrains' probabilities decide only among near matches, since all exact ones have the same terrains. */
    private double likelihood(long id) {
        double likelihood = 1;
        for (int place : places) {
            int terrain = WangSet.at(id, place);
            likelihood *= terrain == 0 ? 1 : set.terrains().get(terrain - 1).probability();
        }
        return likelihood;
    }

    /** The flips that a tile may have, with none first. A hexagon cannot be given a quarter turn. */
    private static List<Integer> flagsOf(Autotiling.Transformations allowed, Orientation orientation) {
        boolean rotates = allowed.rotates() && orientation != Orientation.HEXAGONAL;
        boolean flips = allowed.flipsX() || allowed.flipsY();
        return Stream.of(0, FLIP_X, FLIP_Y, FLIP_X | FLIP_Y, SWAP | FLIP_X, SWAP | FLIP_Y, SWAP, SWAP | FLIP_X | FLIP_Y)
                .filter(flags -> rotates
                        ? flips || Integer.bitCount(flags) % 2 == 0
                        : (flags & ~((allowed.flipsX() ? FLIP_X : 0) | (allowed.flipsY() ? FLIP_Y : 0))) == 0)
                .toList();
    }

    private static long turned(long id, int flags) {
        long swapped = (flags & SWAP) == 0 ? id : mirrored(id, 14);
        long across = (flags & FLIP_X) == 0 ? swapped : mirrored(swapped, 8);
        return (flags & FLIP_Y) == 0 ? across : mirrored(across, 12);
    }

    /** Each place changes with the one that adds up with it to the sum. */
    private static long mirrored(long id, int sum) {
        long mirrored = 0;
        for (int place = 0; place < 8; place++) {
            mirrored = WangSet.with(mirrored, place, WangSet.at(id, (sum - place) % 8));
        }
        return mirrored;
    }
}
