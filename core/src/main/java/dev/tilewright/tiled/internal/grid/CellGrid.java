package dev.tilewright.tiled.internal.grid;

import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Gid;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** The gids of a tile layer, in square chunks of which the empty ones take no room. */
public final class CellGrid {
    private static final int SHIFT = 4;
    private static final int SIDE = 1 << SHIFT;
    private static final int MASK = SIDE - 1;

    /** A table of all places for chunks is quicker than hashing, and worth its room if one in this many is used. */
    private static final int SPARSEST_TABLE = 32;

    /** Between the keys of two rows of chunks. It is no power of two, so that a block of them hashes well. */
    private static final long STRIDE = 0x9e3779b1L;

    private final CellRange bounds;
    private final int highestNumber;
    private final CellRange tableRange;
    private final int[][] table;
    private final Map<Long, int[]> scattered;

    private CellGrid(CellRange bounds, Map<Long, int[]> chunks, int highestNumber) {
        this.highestNumber = highestNumber;
        this.bounds = bounds;
        int left = bounds.column() >> SHIFT;
        int top = bounds.row() >> SHIFT;
        int width = ((bounds.endColumn() + MASK) >> SHIFT) - left;
        int height = ((bounds.endRow() + MASK) >> SHIFT) - top;
        boolean dense = (long) width * height <= (chunks.size() + 1L) * SPARSEST_TABLE;
        this.tableRange = dense ? new CellRange(left, top, width, height) : CellRange.EMPTY;
        this.table = new int[tableRange.width() * tableRange.height()][];
        this.scattered = dense ? Map.of() : chunks;
        if (dense) {
            for (Map.Entry<Long, int[]> chunk : chunks.entrySet()) {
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
        int[] chunk = chunk(column >> SHIFT, row >> SHIFT);
        return chunk == null ? 0 : chunk[((row & MASK) << SHIFT) | (column & MASK)];
    }

    /** The cells of each chunk that holds a tile, row by row. */
    public List<CellRange> chunks() {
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

    private int @Nullable [] chunk(int column, int row) {
        if (tableRange.contains(column, row)) {
            return table[(row - tableRange.row()) * tableRange.width() + column - tableRange.column()];
        }
        return scattered.isEmpty() ? null : scattered.get(key(column, row));
    }

    private CellRange cellsOf(int column, int row) {
        return new CellRange(column << SHIFT, row << SHIFT, SIDE, SIDE).intersection(bounds);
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
        private final Map<Long, int[]> chunks = new HashMap<>();
        private CellRange bounds = CellRange.EMPTY;

        /** The chunks that the last row went to, since the next most often goes to the same. */
        private int[][] band = new int[0][];

        private int bandColumn;
        private int bandRow;
        private int highestNumber;

        /** Makes a block a part of the layer, as every row that is set must be. */
        public void include(CellRange block) {
            bounds = bounds.union(block);
        }

        /** Sets a run of cells to the right of a first one, and returns how many more bytes the grid now takes. */
        public int setRow(int column, int row, int[] gids) {
            int chunksBefore = chunks.size();
            int highest = 0;
            for (int gid : gids) {
                highest = Math.max(highest, Gid.number(gid));
            }
            highestNumber = Math.max(highestNumber, highest);
            int count = gids.length;
            int first = column >> SHIFT;
            int span = ((column + count - 1) >> SHIFT) - first + 1;
            if (first != bandColumn || (row >> SHIFT) != bandRow || span != band.length) {
                band = new int[span][];
                bandColumn = first;
                bandRow = row >> SHIFT;
            }
            for (int i = 0, done = 0; done < count; i++) {
                int offset = (column + done) & MASK;
                int length = Math.min(SIDE - offset, count - done);
                int[] chunk = band[i];
                if (chunk == null && !allZero(gids, done, length)) {
                    chunk = chunkAt(key(first + i, bandRow));
                    band[i] = chunk;
                }
                if (chunk != null) {
                    System.arraycopy(gids, done, chunk, ((row & MASK) << SHIFT) | offset, length);
                }
                done += length;
            }
            return (chunks.size() - chunksBefore) * SIDE * SIDE * Integer.BYTES;
        }

        public CellGrid build() {
            return new CellGrid(bounds, chunks, highestNumber);
        }

        private int[] chunkAt(long key) {
            int[] chunk = chunks.get(key);
            if (chunk == null) {
                chunk = new int[SIDE * SIDE];
                chunks.put(key, chunk);
            }
            return chunk;
        }

        private static boolean allZero(int[] gids, int from, int length) {
            int any = 0;
            for (int i = from; i < from + length; i++) {
                any |= gids[i];
            }
            return any == 0;
        }
    }
}
