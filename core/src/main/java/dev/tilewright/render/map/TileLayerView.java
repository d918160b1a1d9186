package dev.tilewright.render.map;

import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Mesh;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.gl.Quads;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileMap;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Draws a tile layer from meshes that stay on the GPU. Each holds a band of lines somewhat wider than the view, so
 * the bands in turn give Tiled's exact order however tiles overlap, and the size of the map does not matter. A band
 * is made again when the view leaves it, a tile in it changes, or an animation in it moves on.
 */
final class TileLayerView {
    private static final int LINES_PER_BAND = 16;
    private static final int LEAST_SPARE_STEPS = 8;

    private final TileMap map;
    private final MapGeometry geometry;
    private final Cells cells;
    private final CellOrder sweep;
    private final TilePainter tiles;
    private final TileIndexBuilder tileIndexBuilder;
    private final TileOverhang reach;
    private final TileAnimationClock animation = new TileAnimationClock();
    private final CellOrder.CellSpan filled = new CellOrder.CellSpan();
    private final CellOrder.CellSpan seen = new CellOrder.CellSpan();

    private final TileAdder adder = new TileAdder();

    /** Whether the whole layer is solid. */
    boolean ofWalls;

    /** A ring, in which a band's number decides its place. */
    private Band[] bands = new Band[0];

    private Mesh[] shown = new Mesh[0];

    TileLayerView(TileMap map, Cells cells, CellOrder sweep, TilePainter tiles, TileIndexBuilder tileIndexBuilder) {
        this.tileIndexBuilder = tileIndexBuilder;
        this.map = map;
        this.cells = cells;
        this.sweep = sweep;
        this.tiles = tiles;
        geometry = map.geometry();
        reach = new TileOverhang(geometry, tiles);
    }

    /** Finds how far the tiles in these blocks reach. That is needless where every tile of the map fits a cell. */
    void measure(List<CellRange> blocks) {
        int last = 0;
        for (CellRange block : blocks) {
            for (int row = block.row(); row < block.endRow(); row++) {
                for (int column = block.column(); column < block.endColumn(); column++) {
                    int gid = cells.gid(column, row);
                    if (gid != 0 && gid != last) {
                        reach.takeIn(map.tile(gid), Gid.flags(gid));
                        last = gid;
                    }
                }
            }
        }
    }

    /** Takes note that a cell holds another tile. */
    void changed(int column, int row) {
        int gid = cells.gid(column, row);
        reach.takeIn(map.tile(gid), Gid.flags(gid));
        int number = Math.floorDiv(sweep.line(column, row), LINES_PER_BAND);
        int step = sweep.step(column, row);
        if (bands.length > 0 && place(number).holds(number, step, step)) {
            place(number).expire();
        }
    }

    /** Takes note that any cell or picture may have changed. */
    void expire() {
        for (Band band : bands) {
            band.expire();
        }
    }

    void visit(QuadBatch batch, long now, CellVisitor visitor) {
        if (findSeen(batch)) {
            animation.seek(now);
            visit(seen.firstLine, seen.lastLine, seen.firstStep, seen.lastStep, visitor);
        }
    }

    void draw(QuadBatch batch, Quads scratch, long now) {
        if (!findSeen(batch)) {
            return;
        }
        if (batch.readsBackdrop() && !reach.staysInCells()) {
            // Each tile must be blended with those of its own layer below it.
            animation.seek(now);
            addTiles(batch.quads(), seen.firstLine, seen.lastLine, seen.firstStep, seen.lastStep);
            return;
        }
        int first = Math.floorDiv(seen.firstLine, LINES_PER_BAND);
        int count = Math.floorDiv(seen.lastLine, LINES_PER_BAND) - first + 1;
        reserve(count);
        for (int i = 0; i < count; i++) {
            Band band = place(first + i);
            if (!band.holds(first + i, seen.firstStep, seen.lastStep) || now < band.madeAt || now >= band.expiry) {
                fill(band, first + i, batch, scratch, now);
            }
            shown[i] = band.mesh;
        }
        batch.draw(shown, count);
    }

    void dispose() {
        for (Band band : bands) {
            band.mesh.dispose();
        }
    }

    private boolean findSeen(QuadBatch batch) {
        sweep.cover(cells.bounds(), filled);
        sweep.cover(
                batch.left() - reach.right,
                batch.top() - reach.bottom,
                batch.right() - reach.left,
                batch.bottom() - reach.top,
                seen);
        seen.keepWithin(filled);
        return !seen.isEmpty();
    }

    private void fill(Band band, int number, QuadBatch batch, Quads scratch, long now) {
        // Bands differ in width, so that a moving view does not leave them all in one frame.
        int spare = Math.max(LEAST_SPARE_STEPS, (seen.lastStep - seen.firstStep) / 10) + (number * 5 & 7);
        band.number = number;
        band.firstStep = seen.firstStep - spare;
        band.lastStep = seen.lastStep + spare;
        int line = number * LINES_PER_BAND;
        int lastLine = line + LINES_PER_BAND - 1;
        animation.seek(now);
        if (!tileIndexBuilder.store(
                cells,
                sweep.column(line, band.firstStep),
                sweep.row(line, band.firstStep),
                sweep.column(lastLine, band.lastStep),
                sweep.row(lastLine, band.lastStep),
                animation,
                batch,
                band.mesh)) {
            scratch.clear(batch.left(), batch.top(), batch.scale());
            addTiles(scratch, line, lastLine, band.firstStep, band.lastStep);
            batch.store(scratch, band.mesh);
        }
        band.madeAt = now;
        band.expiry = animation.nextChange();
    }

    private void addTiles(Quads quads, int firstLine, int lastLine, int firstStep, int lastStep) {
        adder.quads = quads;
        visit(firstLine, lastLine, firstStep, lastStep, adder);
    }

    private void visit(int firstLine, int lastLine, int firstStep, int lastStep, CellVisitor visitor) {
        for (int line = firstLine; line <= lastLine; line++) {
            for (int step = firstStep; step <= lastStep; step++) {
                int column = sweep.column(line, step);
                int row = sweep.row(line, step);
                int gid = cells.gid(column, row);
                if (Gid.number(gid) != 0) {
                    Tile tile = map.tile(gid);
                    Tile frame = tile == null ? null : animation.frameOf(tile);
                    double left = geometry.tileLeft(column, row);
                    double bottom = geometry.tileBottom(column, row);
                    visitor.visit(
                            tile, frame, tiles.placeInCell(tile, frame, Gid.flags(gid), left, bottom), left, bottom);
                }
            }
        }
    }

    private Band place(int number) {
        return bands[Math.floorMod(number, bands.length)];
    }

    private void reserve(int count) {
        if (count > bands.length) {
            expire();
            int had = bands.length;
            bands = Arrays.copyOf(bands, count + 2);
            for (int i = had; i < bands.length; i++) {
                bands[i] = new Band();
            }
            shown = new Mesh[bands.length];
        }
    }

    private final class TileAdder implements CellVisitor {
        @Nullable
        Quads quads;

        @Override
        public void visit(@Nullable Tile tile, @Nullable Tile frame, QuadTransform at, double left, double bottom) {
            Quads into = Objects.requireNonNull(quads);
            int first = into.size();
            tiles.add(into, frame, at, Colors.WHITE);
            tiles.stand(into, first, tile, left, bottom, ofWalls);
        }
    }

    private static final class Band {
        final Mesh mesh = new Mesh();
        int number;
        int firstStep;
        int lastStep;
        long madeAt;
        long expiry = Long.MIN_VALUE;

        boolean holds(int wanted, int from, int to) {
            return number == wanted && firstStep <= from && to <= lastStep;
        }

        void expire() {
            expiry = Long.MIN_VALUE;
        }
    }
}
