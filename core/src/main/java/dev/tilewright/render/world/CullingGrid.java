package dev.tilewright.render.world;

import com.badlogic.gdx.utils.IntArray;
import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.tiled.Box;
import java.util.function.IntConsumer;

/** Finds numbered boxes by where they are. */
final class CullingGrid {
    private static final double CELL = 128;

    /** A box that covers more cells than this is found by every search. */
    private static final int MOST_CELLS = 1024;

    private static final int FARTHEST_CELL = 1 << 30;

    private final LongMap<IntArray> cells = new LongMap<>();
    private final IntArray vast = new IntArray();
    private int size;

    static int cell(double coordinate) {
        return (int) Math.max(-FARTHEST_CELL, Math.min(FARTHEST_CELL, Math.floor(coordinate / CELL)));
    }

    /** Gives a box the next number, from 0 on. */
    void add(Box box) {
        int number = size++;
        int left = cell(box.x());
        int top = cell(box.y());
        int right = cell(box.right());
        int bottom = cell(box.bottom());
        if (area(left, top, right, bottom) > MOST_CELLS) {
            vast.add(number);
            return;
        }
        for (int row = top; row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                IntArray numbers = cells.get(key(column, row));
                if (numbers == null) {
                    numbers = new IntArray(4);
                    cells.put(key(column, row), numbers);
                }
                numbers.add(number);
            }
        }
    }

    /** Hands over the boxes that may touch a block of cells, some more than once: the latest so many of each cell. */
    void find(int left, int top, int right, int bottom, int latest, IntConsumer found) {
        if (area(left, top, right, bottom) > Math.max(MOST_CELLS, size)) {
            for (int number = 0; number < size; number++) {
                found.accept(number);
            }
            return;
        }
        report(vast, latest, found);
        for (int row = top; row <= bottom; row++) {
            for (int column = left; column <= right; column++) {
                IntArray numbers = cells.get(key(column, row));
                if (numbers != null) {
                    report(numbers, latest, found);
                }
            }
        }
    }

    private static void report(IntArray numbers, int latest, IntConsumer found) {
        for (int i = Math.max(0, numbers.size - latest); i < numbers.size; i++) {
            found.accept(numbers.get(i));
        }
    }

    private static double area(int left, int top, int right, int bottom) {
        return (right + 1.0 - left) * (bottom + 1.0 - top);
    }

    private static long key(int column, int row) {
        return (long) row << 32 | Integer.toUnsignedLong(column);
    }
}
