package dev.tilewright.tiled.internal.cells;

import dev.tilewright.problem.Location;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.internal.MapLimits;
import dev.tilewright.tiled.internal.syntax.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicLong;

/** The cells of all of one map's tile layers: keeps them within the limits, and unpacks them side by side. */
public final class MapCells {
    /** Below this, starting another thread takes longer than it saves. */
    private static final int WORTH_A_THREAD = 1 << 18;

    /** Up to this many cells, little is lost if a later layer turns out to be past a limit. */
    private static final int UNPACKED_EARLY = 1 << 23;

    private final List<CellReader> layers = new ArrayList<>();
    private final long room = MapLimits.room();
    private final AtomicLong bytesKept = new AtomicLong();
    private long cells;

    /** The block of cells that an element's attributes give, if it is of a size and in a place that can be. */
    public static CellRange range(Element element, String owner, long column, long row, int width, int height) {
        int side = Math.max(width, height);
        long distance = Math.max(Math.abs(column), Math.abs(row));
        if (width < 0 || height < 0) {
            throw element.broken(owner + " has the impossible size " + width + "×" + height);
        } else if (side > MapLimits.SIDE) {
            throw MapLimits.exceeded(element.location(), owner + " has a side of " + side + " cells", MapLimits.SIDE);
        } else if (distance > MapLimits.REACH) {
            throw MapLimits.exceeded(
                    element.location(), owner + " lies " + distance + " cells from the origin", MapLimits.REACH);
        }
        return new CellRange((int) column, (int) row, width, height);
    }

    /** Starts on a {@code layer} element. */
    public CellReader add(Element layer, MapGeometry map) {
        CellReader reader = new CellReader(layer, map, this);
        layers.add(reader);
        return reader;
    }

    /** Has another thread unpack a layer that has been read, while this one goes on with the file. */
    public void unpackEarly(CellReader layer) {
        if (layer.packedCells() >= WORTH_A_THREAD && cells <= UNPACKED_EARLY) {
            ForkJoinPool.commonPool().execute(layer::unpack);
        }
    }

    /** Unpacks the rest at the end of the file, when all sizes are known to be allowed. */
    public void unpack() {
        if (cells > UNPACKED_EARLY) {
            layers.parallelStream().forEach(CellReader::unpack);
        } else { // Other threads began with the first layer, so this one meets them from the last.
            for (int i = layers.size() - 1; i >= 0; i--) {
                layers.get(i).unpack();
            }
        }
    }

    /** Counts memory that a layer has taken, on any thread. Only its tiles tell how much that is, and not its size. */
    void keep(Location layer, String owner, int bytes) {
        if (bytesKept.addAndGet(bytes) > room) {
            throw MapLimits.outOfRoom(layer, "with " + owner + " the tiles");
        }
    }

    /** Counts a block, if there is room for it. */
    void reserve(Element element, String owner, CellRange block) {
        cells += (long) block.width() * Math.max(1, block.height());
        if (cells > MapLimits.CELLS) {
            throw MapLimits.exceeded(
                    element.location(), "with " + owner + " the map has " + cells + " cells", MapLimits.CELLS);
        }
    }
}
