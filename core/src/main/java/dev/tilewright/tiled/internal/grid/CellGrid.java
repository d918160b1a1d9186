package dev.tilewright.tiled.internal.grid;

import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Gid;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/**
 * The gids of a tile layer, in square chunks of which the empty ones take no room. A chunk holds the low halves of its
 * gids, and after them the high halves only if one has a flag or a large number.
 */
public final class CellGrid {
    private static final int SHIFT = 4;
    private static final int SIDE = 1 << SHIFT;
    private static final int MASK = SIDE - 1;
    private static final int CELLS = SIDE * SIDE;

    /** A table of all places for chunks is quicker than hashing, and worth its room if one in this many is used. */
    private static final int SPARSEST_TABLE = 32;

    /** Between the keys of two rows of chunks. It is no power of two, so that a block of them hashes well. */
    private static final long STRIDE = 0x9e3779b1L;

    private final CellRange bounds;
    private final int highestNumber;
    private CellRange tableRange;
    private char[][] table;
    private Map<Long, char[]> scattered;

    /** While the cells are not in memory, what brings them back. */
    private @Nullable Runnable reload;

    private CellGrid(CellRange bounds, Map<Long, char[]> chunks, int highestNumber) {
        this.highestNumber = highestNumber;
        this.bounds = bounds;
        int left = bounds.column() >> SHIFT;
        int top = bounds.row() >> SHIFT;
        int width = ((bounds.endColumn() + MASK) >> SHIFT) - left;
        int height = ((bounds.endRow() + MASK) >> SHIFT) - top;
        boolean dense = (long) width * height <= (chunks.size() + 1L) * SPARSEST_TABLE;
        this.tableRange = dense ? new CellRange(left, top, width, height) : CellRange.EMPTY;
        this.table = new char[tableRange.width() * tableRange.height()][];
        this.scattered = dense ? Map.of() : chunks;
        if (dense) {
            for (Map.Entry<Long, char[]> chunk : chunks.entrySet()) {
                table[(rowOf(chunk.getKey()) - top) * width + columnOf(chunk.getKey()) - left] = chunk.getValue();
            }
        }
    }

    public CellRange bounds() {
        return bounds;
    }

    /** The highest gid without its flags. */
    public int highestNumber() {
        return highestNumber;
    }

    public int get(int column, int row) {
        char[] chunk = chunk(column >> SHIFT, row >> SHIFT);
        if (chunk == null) {
            return 0;
        }
        int index = indexOf(column, row);
        return chunk.length == CELLS ? chunk[index] : chunk[index] | (chunk[CELLS + index] << Character.SIZE);
    }

    /** The cells of each chunk that holds a tile, row by row. */
    public List<CellRange> chunks() {
        if (reload != null) {
            reload.run();
        }
        List<CellRange> ranges = new ArrayList<>();
        for (int i = 0; i < table.length; i++) {
            if (table[i] != null) {
                ranges.add(cellsOf(
                        tableRange.column() + i % tableRange.width(), tableRange.row() + i / tableRange.width()));
            }
        }
        for (long key : new TreeSet<>(scattered.keySet())) {
            ranges.add(cellsOf(columnOf(key), rowOf(key)));
        }
        return ranges;
    }

    /** The memory that its cells take just now. */
    public long bytes() {
        long bytes = 4L * table.length;
        for (char[] chunk : table) {
            bytes += chunk == null ? 0 : 2L * chunk.length;
        }
        for (char[] chunk : scattered.values()) {
            bytes += 2L * chunk.length;
        }
        return bytes;
    }

    /** Lets go of its cells. When one is next asked for, the action must call {@link #refill}. */
    public void release(Runnable reload) {
        this.reload = reload;
        tableRange = CellRange.EMPTY;
        table = new char[0][];
        scattered = Map.of();
    }

    /** Takes back its cells from another reading of the same layer. */
    public void refill(CellGrid same) {
        reload = null;
        tableRange = same.tableRange;
        table = same.table;
        scattered = same.scattered;
    }

    /** A grid of a size with no tile in it. */
    public static CellGrid empty(CellRange bounds) {
        return new CellGrid(bounds, Map.of(), 0);
    }

    private char @Nullable [] chunk(int column, int row) {
        if (tableRange.contains(column, row)) {
            return table[(row - tableRange.row()) * tableRange.width() + column - tableRange.column()];
        }
        if (reload != null) {
            reload.run();
            return chunk(column, row);
        }
        return scattered.isEmpty() ? null : scattered.get(key(column, row));
    }

    private CellRange cellsOf(int column, int row) {
        return new CellRange(column << SHIFT, row << SHIFT, SIDE, SIDE).intersection(bounds);
    }

    private static int indexOf(int column, int row) {
        return ((row & MASK) << SHIFT) | (column & MASK);
    }

    private static long key(int column, int row) {
        return row * STRIDE + column;
    }

    private static int rowOf(long key) {
        return (int) Math.floorDiv(key + STRIDE / 2, STRIDE);
    }

    private static int columnOf(long key) {
        return (int) (key - rowOf(key) * STRIDE);
    }

    /** Collects a layer's cells. */
    public static final class Builder {
        private static final char[] NO_CHUNK = {};

        private final Map<Long, char[]> chunks = new HashMap<>();
        private CellRange bounds = CellRange.EMPTY;

        /** The chunks that the last row went to, since the next most often goes to the same. */
        private char[][] band = new char[0][];

        private int bandColumn;
        private int bandRow;
        private int highestNumber;
        private long bytes;

        /** Makes a block a part of the layer, as every row that is set must be. */
        public void include(CellRange block) {
            bounds = bounds.union(block);
        }

        /** Sets a run of cells to the right of a first one, and returns how many more bytes the grid now takes. */
        public int setRow(int column, int row, int[] gids) {
            long bytesBefore = bytes;
            int count = gids.length;
            int first = column >> SHIFT;
            int span = ((column + count - 1) >> SHIFT) - first + 1;
            if (first != bandColumn || (row >> SHIFT) != bandRow || span != band.length) {
                band = new char[span][];
                bandColumn = first;
                bandRow = row >> SHIFT;
            }
            for (int i = 0, done = 0; done < count; i++) {
                int length = Math.min(SIDE - ((column + done) & MASK), count - done);
                int bits = survey(gids, done, length);
                if (bits != 0 || band[i] != null) {
                    int needed = (bits >>> Character.SIZE) == 0 ? CELLS : 2 * CELLS;
                    if (band[i] == null || band[i].length < needed) {
                        band[i] = chunkAt(key(first + i, bandRow), needed);
                    }
                    copy(gids, done, band[i], indexOf(column + done, row), length);
                }
                done += length;
            }
            return (int) (bytes - bytesBefore);
        }

        public CellGrid build() {
            return new CellGrid(bounds, chunks, highestNumber);
        }

        /** Takes note of the highest number, and returns the bits that any of the gids has. */
        private int survey(int[] gids, int from, int length) {
            int bits = 0;
            for (int i = from; i < from + length; i++) {
                bits |= gids[i];
                if (Gid.number(gids[i]) > highestNumber) {
                    highestNumber = Gid.number(gids[i]);
                }
            }
            return bits;
        }

        /** The chunk at a place, made or widened to hold so many halves. */
        private char[] chunkAt(long key, int halves) {
            char[] chunk = chunks.getOrDefault(key, NO_CHUNK);
            if (chunk.length < halves) {
                bytes += (long) (halves - chunk.length) * Character.BYTES;
                chunk = Arrays.copyOf(chunk, halves);
                chunks.put(key, chunk);
            }
            return chunk;
        }

        private static void copy(int[] gids, int from, char[] chunk, int to, int length) {
            for (int i = 0; i < length; i++) {
                chunk[to + i] = (char) gids[from + i];
            }
            for (int i = 0; i < length && chunk.length > CELLS; i++) {
                chunk[CELLS + to + i] = (char) (gids[from + i] >>> Character.SIZE);
            }
        }
    }
}
