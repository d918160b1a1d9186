package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.LongMap;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.tiles.TileStore;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * The tiles that are in the way, of all layers at once. Their pieces are sorted into the buckets of one upright grid on
 * the ground, whatever the map's orientation, a block of buckets at a time and only where something comes near.
 */
final class TileColliders implements TileStore.Watcher {
    static final int SHIFT = 4;
    static final int SIDE = 1 << SHIFT;

    /** Beyond so many filled blocks all are emptied, so that a look at the whole of a vast map keeps no more. */
    private static final int MOST_FILLED = 8192;

    /** Buckets are counted no further than this, so that sums of their numbers do not overflow. */
    private static final int FARTHEST = (1 << 30) + (1 << 29);

    private final List<TileShapes> layers = new ArrayList<>();
    private final LongMap<ColliderChunk> byPlace = new LongMap<>();
    private final List<ColliderChunk> blocks = new ArrayList<>();
    private final Occupancy occupancy = new Occupancy(this);
    private final TileStore tiles;
    private final Consumer<Box> onChange;
    private final double width;
    private final double height;
    private final double columnsPerPixel;
    private final double rowsPerPixel;
    private int filled;

    // The box around the blocks, by which the other maps of a seamless world are quickly passed over.
    private double leftmost = Double.POSITIVE_INFINITY;
    private double topmost = Double.POSITIVE_INFINITY;
    private double rightmost = Double.NEGATIVE_INFINITY;
    private double bottommost = Double.NEGATIVE_INFINITY;

    private static final class ColliderChunk {
        final int column;
        final int row;
        TileCollider @Nullable [] @Nullable [] buckets;

        ColliderChunk(int column, int row) {
            this.column = column;
            this.row = row;
        }
    }

    TileColliders(MapInstance instance, Map<Layer, CollisionFlags> flags, Consumer<Box> onChange) {
        this.onChange = onChange;
        TileMap map = instance.tileMap();
        tiles = instance.tileStore;
        Box cell = map.geometry().cellBox(0, 0);
        width = Math.max(1, cell.width());
        height = Math.max(1, cell.height());
        columnsPerPixel = 1 / width;
        rowsPerPixel = 1 / height;
        for (Layer layer : map.allLayers()) {
            if (layer instanceof TileLayer painted) {
                TileShapes pieces = new TileShapes(instance, painted, flags.getOrDefault(layer, CollisionFlags.UNSAID));
                // Top layers come first, so that a hit names the tile that is seen.
                layers.add(0, pieces);
                List<CellRange> chunks = new ArrayList<>(painted.chunks());
                chunks.addAll(tiles.changedCells(painted));
                for (CellRange chunk : chunks) {
                    if (pieces.hasAnyIn(chunk)) {
                        renew(pieces.groundOf(chunk), true);
                    }
                }
            }
        }
        tiles.watch(this);
    }

    /** Stops following the tiles. */
    void close() {
        tiles.unwatch(this);
    }

    @Override
    public void changed(TileLayer layer, CellRange cells) {
        for (TileShapes pieces : layers) {
            if (pieces.layer == layer) {
                boolean inTheWay = pieces.hasAnyIn(cells);
                renew(pieces.groundOf(cells), inTheWay);
                onChange.accept(pieces.groundOf(cells));
            }
        }
    }

    /** Hands over every piece that may reach into an area, made afresh. */
    void piecesNear(Box area, Consumer<TileCollider> taker) {
        if (!isOutside(area.x(), area.y(), area.right(), area.bottom())) {
            layers.forEach(layer -> layer.piecesNear(area, taker));
        }
    }

    /** Whether no piece is anywhere near a small area. It may say no in doubt. */
    boolean isClear(double left, double top, double right, double bottom) {
        return isOutside(left, top, right, bottom)
                || occupancy.isClear(columnAt(left), rowAt(top), columnAt(right), rowAt(bottom));
    }

    /** Tells a collider how far around an area it is clear, if that area is. */
    void boundClearArea(double left, double top, double right, double bottom, Collider asker) {
        if (isOutside(left, top, right, bottom)) {
            double far = Double.POSITIVE_INFINITY;
            asker.narrowClearArea(
                    left > rightmost ? rightmost : -far,
                    top > bottommost ? bottommost : -far,
                    right < leftmost ? leftmost : far,
                    bottom < topmost ? topmost : far);
        } else {
            asker.narrowClearArea(
                    columnAt(left) * width,
                    rowAt(top) * height,
                    (columnAt(right) + 1) * width,
                    (rowAt(bottom) + 1) * height);
        }
    }

    /** Which of sixteen buckets in a row hold a piece, from the first of a block on, as bits. */
    int occupied(int column, int row) {
        ColliderChunk block = byPlace.get(key(column >> SHIFT, row >> SHIFT));
        if (block == null) {
            return 0;
        }
        TileCollider[] @Nullable [] buckets = block.buckets != null ? block.buckets : fill(block);
        int bits = 0;
        for (int i = 0; i < SIDE; i++) {
            bits |= buckets[((row - block.row) << SHIFT) + i] == null ? 0 : 1 << i;
        }
        return bits;
    }

    /** Shows the probe every piece that it may meet, some more than once. */
    void scan(ShapeQuery probe) {
        if (isOutside(probe.reachLeft, probe.reachTop, probe.reachRight, probe.reachBottom)) {
            return;
        }
        int left = columnAt(probe.reachLeft);
        int top = rowAt(probe.reachTop);
        int right = columnAt(probe.reachRight);
        int bottom = rowAt(probe.reachBottom);
        int columns = (right >> SHIFT) - (left >> SHIFT) + 1;
        int rows = (bottom >> SHIFT) - (top >> SHIFT) + 1;
        if (columns == 1 && rows == 1) {
            scan(probe, byPlace.get(key(left >> SHIFT, top >> SHIFT)), left, top, right, bottom);
        } else if ((long) columns * rows > blocks.size()) {
            probe.collisions.charge(blocks.size());
            for (int i = 0; i < blocks.size(); i++) {
                scanIfReached(probe, blocks.get(i), left, top, right, bottom);
            }
        } else {
            probe.collisions.charge(columns * rows);
            // In the direction of travel, since a hit puts all that lies behind it out of reach.
            for (int j = 0; j < rows; j++) {
                int row = probe.dy < 0 ? (bottom >> SHIFT) - j : (top >> SHIFT) + j;
                for (int i = 0; i < columns; i++) {
                    int column = probe.dx < 0 ? (right >> SHIFT) - i : (left >> SHIFT) + i;
                    scanIfReached(probe, byPlace.get(key(column, row)), left, top, right, bottom);
                }
            }
        }
    }

    private void scanIfReached(
            ShapeQuery probe, @Nullable ColliderChunk block, int left, int top, int right, int bottom) {
        if (block != null) {
            double x = block.column * width;
            double y = block.row * height;
            if (probe.reaches(x, y, x + SIDE * width, y + SIDE * height)) {
                scan(probe, block, left, top, right, bottom);
            }
        }
    }

    private void scan(ShapeQuery probe, @Nullable ColliderChunk block, int left, int top, int right, int bottom) {
        if (block == null) {
            return;
        }
        TileCollider[] @Nullable [] buckets = block.buckets != null ? block.buckets : fill(block);
        int firstColumn = Math.max(left, block.column) - block.column;
        int lastColumn = Math.min(right, block.column + SIDE - 1) - block.column;
        int lastRow = Math.min(bottom, block.row + SIDE - 1) - block.row;
        probe.collisions.charge((lastColumn - firstColumn + 1) * (lastRow - Math.max(0, top - block.row) + 1) / 4);
        for (int row = Math.max(top, block.row) - block.row; row <= lastRow; row++) {
            for (int column = firstColumn; column <= lastColumn; column++) {
                TileCollider[] bucket = buckets[(row << SHIFT) + column];
                for (int i = 0; bucket != null && i < bucket.length; i++) {
                    probe.offer(bucket[i].shape, bucket[i]);
                }
            }
        }
    }

    private TileCollider[][] fill(ColliderChunk block) {
        if (++filled > MOST_FILLED) {
            blocks.forEach(other -> other.buckets = null);
            filled = 1;
        }
        TileCollider[][] buckets = new TileCollider[SIDE * SIDE][];
        Box area = new Box(block.column * width, block.row * height, SIDE * width, SIDE * height);
        layers.forEach(layer -> layer.piecesNear(area, piece -> add(piece, block, buckets)));
        block.buckets = buckets;
        return buckets;
    }

    /** A piece stays out of the buckets that it only borders on: a probe looks a little further than it reaches. */
    private void add(TileCollider piece, ColliderChunk block, TileCollider[][] buckets) {
        double inset = Collider.SPECK;
        int left = columnAt(piece.x + piece.shape.left + inset);
        int top = rowAt(piece.y + piece.shape.top + inset);
        int right = Math.min(Math.max(left, columnAt(piece.x + piece.shape.right - inset)), block.column + SIDE - 1);
        int bottom = Math.min(Math.max(top, rowAt(piece.y + piece.shape.bottom - inset)), block.row + SIDE - 1);
        for (int row = Math.max(top, block.row); row <= bottom; row++) {
            for (int column = Math.max(left, block.column); column <= right; column++) {
                int at = ((row - block.row) << SHIFT) + column - block.column;
                buckets[at] =
                        buckets[at] == null ? new TileCollider[1] : Arrays.copyOf(buckets[at], buckets[at].length + 1);
                buckets[at][buckets[at].length - 1] = piece;
            }
        }
    }

    /** Empties the blocks of an area, to be filled afresh, and makes those that are missing if it holds a piece. */
    private void renew(Box area, boolean inTheWay) {
        int lastRow = rowAt(area.bottom()) >> SHIFT;
        int lastColumn = columnAt(area.right()) >> SHIFT;
        for (int row = rowAt(area.y()) >> SHIFT; row <= lastRow; row++) {
            for (int column = columnAt(area.x()) >> SHIFT; column <= lastColumn; column++) {
                occupancy.forget(column, row);
                ColliderChunk block = byPlace.get(key(column, row));
                if (block == null && inTheWay) {
                    block = new ColliderChunk(column << SHIFT, row << SHIFT);
                    byPlace.put(key(column, row), block);
                    blocks.add(block);
                    leftmost = Math.min(leftmost, block.column * width);
                    topmost = Math.min(topmost, block.row * height);
                    rightmost = Math.max(rightmost, (block.column + SIDE) * width);
                    bottommost = Math.max(bottommost, (block.row + SIDE) * height);
                } else if (block != null && block.buckets != null) {
                    block.buckets = null;
                    filled--;
                }
            }
        }
    }

    private boolean isOutside(double left, double top, double right, double bottom) {
        return right < leftmost || left > rightmost || bottom < topmost || top > bottommost;
    }

    private int columnAt(double x) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, (int) Math.floor(x * columnsPerPixel)));
    }

    private int rowAt(double y) {
        return Math.max(-FARTHEST, Math.min(FARTHEST, (int) Math.floor(y * rowsPerPixel)));
    }

    private static long key(int column, int row) {
        return row * 0x9e3779b1L + column;
    }
}
