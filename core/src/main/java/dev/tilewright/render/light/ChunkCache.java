package dev.tilewright.render.light;

import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.tiled.Box;
import java.util.function.Function;

/** What has been worked out for squares of the ground, each when it was first needed. */
final class ChunkCache<T> {
    private static final double SIDE = 256;
    private static final int MOST = 4096;

    private final LongMap<T> chunks = new LongMap<>();
    private final Function<Box, T> maker;

    ChunkCache(Function<Box, T> maker) {
        this.maker = maker;
    }

    /** The column or row of the square that a coordinate is in. */
    static int at(double coordinate) {
        return (int) Math.max(-1 << 30, Math.min(1 << 30, Math.floor(coordinate / SIDE)));
    }

    T get(int column, int row) {
        T chunk = chunks.get(key(column, row));
        if (chunk == null) {
            if (chunks.size == MOST) {
                chunks.clear();
            }
            chunk = maker.apply(new Box(column * SIDE, row * SIDE, SIDE, SIDE));
            chunks.put(key(column, row), chunk);
        }
        return chunk;
    }

    /** Forgets the squares within a distance of a box. */
    void forget(Box box, double distance) {
        if (box.width() * box.height() > MOST * SIDE * SIDE) {
            clear();
        }
        for (int row = at(box.y() - distance); chunks.size > 0 && row <= at(box.bottom() + distance); row++) {
            for (int column = at(box.x() - distance); column <= at(box.right() + distance); column++) {
                chunks.remove(key(column, row));
            }
        }
    }

    void clear() {
        chunks.clear();
    }

    private static long key(int column, int row) {
        return (long) row << 32 | Integer.toUnsignedLong(column);
    }
}
