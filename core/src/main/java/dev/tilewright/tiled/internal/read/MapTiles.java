package dev.tilewright.tiled.internal.read;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.tiled.internal.grid.CellGrid;
import dev.tilewright.tiled.internal.grid.GidTable;
import dev.tilewright.tiled.internal.syntax.Element;
import java.util.HashSet;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The tilesets of a map or a template as they are read, and the warnings for gids that none of them has. */
final class MapTiles {
    /** A lost tileset leaves hundreds of unknown ids, and the first few say all there is to say. */
    private static final int MOST_WARNINGS = 10;

    private final NavigableMap<Integer, Tileset> byFirstGid = new TreeMap<>();
    private final Set<Integer> reported = new HashSet<>();
    private @Nullable GidTable table;

    /** Every gid below this one is known, which spares most layers a search. */
    private int firstDoubtful = 1;

    void add(FileContext origin, Element element) {
        int firstGid = element.integer("firstgid", 0);
        if (firstGid < 1 || firstGid != Gid.number(firstGid)) {
            throw element.broken("a tileset needs a firstgid from 1 to " + Gid.number(-1) + ", not "
                    + quote(element.text("firstgid")));
        }
        Tileset tileset = origin.tileset(element);
        byFirstGid.put(firstGid, tileset);
        table = null;
        if (firstGid <= firstDoubtful) {
            int limit = Objects.requireNonNullElse(byFirstGid.higherKey(firstGid), Integer.MAX_VALUE);
            firstDoubtful = firstGid;
            while (firstDoubtful < limit && tileset.tile(firstDoubtful - firstGid) != null) {
                firstDoubtful++;
            }
        }
    }

    GidTable table() {
        if (table == null) {
            table = new GidTable(byFirstGid);
        }
        return table;
    }

    /** The tile that an object shows. */
    @Nullable
    Tile ofObject(int gid, Element object) {
        if (isNews(gid)) {
            warn(object, "an object", gid, "");
        }
        return table().tile(gid);
    }

    void check(Element layer, CellGrid grid) {
        if (grid.highestNumber() < firstDoubtful) {
            return;
        }
        for (CellRange chunk : grid.chunks()) {
            for (int row = chunk.row(); row < chunk.endRow(); row++) {
                for (int column = chunk.column(); column < chunk.endColumn(); column++) {
                    int gid = grid.get(column, row);
                    if (Gid.number(gid) >= firstDoubtful && isNews(gid)) {
                        warn(
                                layer,
                                "the layer " + quote(layer.text("name")),
                                gid,
                                " in column " + column + ", row " + row);
                    }
                }
            }
        }
    }

    /** Whether a gid has nothing to show, for a reason that has not been reported. */
    private boolean isNews(int gid) {
        Tile tile = table().tile(gid);
        if ((tile != null && !tile.picture().isMissing()) || reported.size() >= MOST_WARNINGS) {
            return false;
        }
        Tileset tileset = table().tileset(gid);
        Picture picture = tileset == null ? null : tileset.picture().orElse(null);
        boolean explained = picture != null ? picture.isMissing() : tile != null;
        return !explained && reported.add(Gid.number(gid));
    }

    private void warn(Element where, String user, int gid, String place) {
        String more = reported.size() == MOST_WARNINGS ? "; further unknown ids are not listed" : "";
        where.warn(
                "unknown-tile", user + " has the tile id " + Gid.number(gid) + place + ", which no tileset has" + more);
    }
}
