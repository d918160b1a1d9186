package dev.tilewright.world.internal.tiles;

import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.tiled.CellRange;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A number for some cells, and 0 for all others. They are kept in square chunks: a short list while few cells have one,
 * and then two bytes a cell. A copy shares its chunks until one side writes to them.
 */
public final class SparseGrid {
    public static final int SHIFT = 4;
    public static final int SIDE = 1 << SHIFT;
    public static final int CELLS = SIDE * SIDE;

    /** The most by which setting one cell makes {@link #bytes} grow. */
    static final int MOST_GROWTH = 1200;

    private static final int MOST_LISTED = 16;

    private LongMap<CellChunk> chunks = new LongMap<>(1);
    private long bytes;

    /** Stands for this grid in the chunks that it may write to. */
    private Object owner = new Object();

    private boolean sharesTable;
    private @Nullable CellChunk last;

    /** Sixteen by sixteen cells, from a column and a row that are multiples of that. */
    public static final class CellChunk {
        public final int column;
        public final int row;
        private final Object owner;
        private int count;
        private int wideCount;

        /** Pairs of a cell's index and its number. */
        private int[] listed = new int[2];

        /** The low halves of all numbers, and after them the high halves if any needs one. */
        private char @Nullable [] halves;

        private long digest;

        private CellChunk(int column, int row, Object owner) {
            this.column = column;
            this.row = row;
            this.owner = owner;
        }

        /** The number of a cell, by its index row by row. */
        public int get(int index) {
            if (halves != null) {
                return halves.length == CELLS
                        ? halves[index]
                        : halves[index] | (halves[CELLS + index] << Character.SIZE);
            }
            for (int i = 0; i < 2 * count; i += 2) {
                if (listed[i] == index) {
                    return listed[i + 1];
                }
            }
            return 0;
        }

        public CellRange cells() {
            return new CellRange(column, row, SIDE, SIDE);
        }

        /** It depends on what it holds and not on how that came about, so a limit strikes alike after a load. */
        private int bytes() {
            return count == 0 ? 0 : 96 + (count <= MOST_LISTED ? 8 * count : (wideCount > 0 ? 4 : 2) * CELLS);
        }

        private void set(int index, int before, int value) {
            digest = 0;
            wideCount += ((value >>> Character.SIZE) != 0 ? 1 : 0) - ((before >>> Character.SIZE) != 0 ? 1 : 0);
            if (halves == null && before == 0 && count == MOST_LISTED) {
                halves = new char[CELLS];
                for (int i = 0; i < 2 * count; i += 2) {
                    setHalves(halves, listed[i], listed[i + 1]);
                }
                listed = new int[0];
            }
            if (halves != null) {
                setHalves(halves, index, value);
            } else {
                setListed(index, value);
            }
            count += (value != 0 ? 1 : 0) - (before != 0 ? 1 : 0);
        }

        private void setHalves(char[] all, int index, int value) {
            char[] room = all.length == CELLS && (value >>> Character.SIZE) != 0 ? Arrays.copyOf(all, 2 * CELLS) : all;
            room[index] = (char) value;
            if (room.length > CELLS) {
                room[CELLS + index] = (char) (value >>> Character.SIZE);
            }
            halves = room;
        }

        private void setListed(int index, int value) {
            int at = 0;
            while (at < 2 * count && listed[at] != index) {
                at += 2;
            }
            if (at == listed.length) {
                listed = Arrays.copyOf(listed, 2 * at);
            }
            // The last one fills the place of one that goes.
            listed[at] = value != 0 ? index : listed[2 * count - 2];
            listed[at + 1] = value != 0 ? value : listed[2 * count - 1];
        }

        private CellChunk copyFor(Object writer) {
            CellChunk copy = new CellChunk(column, row, writer);
            copy.count = count;
            copy.wideCount = wideCount;
            copy.listed = listed.clone();
            copy.halves = halves == null ? null : halves.clone();
            return copy;
        }

        private long digest() {
            if (digest == 0) {
                long sum = key(column, row);
                for (int i = 0; i < CELLS; i++) {
                    sum = Long.rotateLeft((sum + get(i)) * 0x9e3779b97f4a7c15L, 29);
                }
                digest = sum | 1;
            }
            return digest;
        }
    }

    /** Takes a cell that has a number. */
    public interface GridVisitor {
        void visit(int column, int row, int value);
    }

    public boolean isEmpty() {
        return chunks.size == 0;
    }

    /** About the memory that it takes. */
    public long bytes() {
        return bytes;
    }

    public int get(int column, int row) {
        CellChunk chunk = chunks.size == 0 ? null : chunkAt(column, row);
        return chunk == null ? 0 : chunk.get(indexOf(column, row));
    }

    /** Whether one more number here takes more memory, which it does until its chunk has room for all. */
    boolean growsAt(int column, int row) {
        CellChunk chunk = chunkAt(column, row);
        return chunk == null || chunk.count <= MOST_LISTED;
    }

    public void set(int column, int row, int value) {
        CellChunk chunk = chunkAt(column, row);
        int before = chunk == null ? 0 : chunk.get(indexOf(column, row));
        if (before == value) {
            return;
        }
        if (chunk == null || chunk.owner != owner) {
            if (sharesTable) {
                chunks = new LongMap<>(chunks);
                sharesTable = false;
            }
            chunk = chunk == null ? new CellChunk(column & -SIDE, row & -SIDE, owner) : chunk.copyFor(owner);
            chunks.put(key(column, row), chunk);
            last = chunk;
        }
        bytes -= chunk.bytes();
        chunk.set(indexOf(column, row), before, value);
        bytes += chunk.bytes();
        if (chunk.count == 0) {
            chunks.remove(key(column, row));
            last = null;
        }
    }

    /** The chunks that hold a number, row by row. */
    public List<CellChunk> chunks() {
        List<CellChunk> all = new ArrayList<>(chunks.size);
        new LongMap.Values<>(chunks).forEach(all::add);
        all.sort(Comparator.<CellChunk>comparingInt(chunk -> chunk.row).thenComparingInt(chunk -> chunk.column));
        return all;
    }

    /** Gives each cell that has a number, chunk by chunk. */
    public void forEach(GridVisitor visitor) {
        for (CellChunk chunk : chunks()) {
            for (int i = 0; i < CELLS; i++) {
                int value = chunk.get(i);
                if (value != 0) {
                    visitor.visit(chunk.column + (i & (SIDE - 1)), chunk.row + (i >> SHIFT), value);
                }
            }
        }
    }

    /** How many cells have a number. */
    public long count() {
        long count = 0;
        for (CellChunk chunk : new LongMap.Values<>(chunks)) {
            count += chunk.count;
        }
        return count;
    }

    /** A hash of what it holds, which costs little for chunks that have not changed. */
    public long digest() {
        long sum = 0;
        for (CellChunk chunk : new LongMap.Values<>(chunks)) {
            sum += chunk.digest();
        }
        return sum;
    }

    /** A copy, in a time that does not depend on its size. */
    SparseGrid copy() {
        SparseGrid copy = new SparseGrid();
        copy.chunks = chunks;
        copy.bytes = bytes;
        copy.sharesTable = true;
        sharesTable = true;
        owner = new Object();
        return copy;
    }

    /** Gives the cells of each chunk that the two do not share. */
    void forEachDifference(SparseGrid other, Consumer<CellRange> visitor) {
        if (chunks != other.chunks) {
            chunks().stream()
                    .filter(chunk -> other.chunkAt(chunk.column, chunk.row) != chunk)
                    .map(CellChunk::cells)
                    .forEach(visitor);
            other.chunks().stream()
                    .filter(chunk -> chunkAt(chunk.column, chunk.row) == null)
                    .map(CellChunk::cells)
                    .forEach(visitor);
        }
    }

    private @Nullable CellChunk chunkAt(int column, int row) {
        CellChunk chunk = last;
        if (chunk == null || chunk.column != (column & -SIDE) || chunk.row != (row & -SIDE)) {
            chunk = chunks.get(key(column, row));
            last = chunk != null ? chunk : last;
        }
        return chunk;
    }

    private static int indexOf(int column, int row) {
        return ((row & (SIDE - 1)) << SHIFT) | (column & (SIDE - 1));
    }

    /** The rows are no power of two apart, so that a block of chunks hashes well. */
    static long key(int column, int row) {
        return (row >> SHIFT) * 0x19e3779b1L + (column >> SHIFT);
    }
}
