package dev.tilewright.render.world;

import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.picture.TileColors;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.tiles.TileStore;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntBinaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A map as one pixel for each cell, in the average colours of its tiles and its scenery. The picture is in chunks, and a
 * chunk is made again when it is in sight and one of its cells has changed.
 */
final class Minimap {
    private static final int CHUNK = 64;

    /** A larger map gets a pixel for every second cell, or third, and so on. */
    private static final int MOST_PIXELS_ACROSS = 1024;

    private final RenderContext context;
    private final MapInstance instance;
    private final TileMap map;
    private final TileStore.Watcher watcher = (layer, cells) -> changed(cells);
    private final TileColors colors;
    private final CellRange cells;
    private final int cellsToAPixel;
    private final int chunkColumns;
    private final @Nullable Image[] chunks;
    private final BitSet current = new BitSet();
    private final List<LayerStyle> styles = new ArrayList<>();
    private final int picturesRevision;

    /** From the picture's pixels to those of the map's. Staggered cells are taken for a plain grid. */
    private final QuadTransform grid = new QuadTransform();

    private final QuadTransform at = new QuadTransform();

    Minimap(RenderContext context, MapInstance instance, TileColors colors) {
        this.context = context;
        this.instance = instance;
        this.colors = colors;
        map = instance.tileMap();
        cells = instance.tileStore.cells();
        picturesRevision = context.pictures().reloader();
        cellsToAPixel = 1 + (Math.max(cells.width(), cells.height()) - 1) / MOST_PIXELS_ACROSS;
        chunkColumns = chunksOf(cells.width());
        chunks = new Image[chunkColumns * chunksOf(cells.height())];
        map.allLayers().forEach(layer -> styles.add(instance.layers.style(layer)));
        instance.tileStore.watch(watcher);

        MapGeometry geometry = map.geometry();
        Box ground = geometry.groundBounds(cells);
        double x = geometry.screenX(ground.x(), ground.y());
        double y = geometry.screenY(ground.x(), ground.y());
        double right = ground.x() + ground.width() * cellsToAPixel / Math.max(1, cells.width());
        double bottom = ground.y() + ground.height() * cellsToAPixel / Math.max(1, cells.height());
        grid.set(
                x,
                y,
                geometry.screenX(right, ground.y()) - x,
                geometry.screenY(right, ground.y()) - y,
                geometry.screenX(ground.x(), bottom) - x,
                geometry.screenY(ground.x(), bottom) - y);
    }

    MapInstance instance() {
        return instance;
    }

    /** Whether its map has been read again, has grown, or has a layer or a picture that looks different. */
    boolean isStale() {
        boolean stale = map != instance.tileMap()
                || !cells.equals(instance.tileStore.cells())
                || picturesRevision != context.pictures().reloader();
        for (int i = 0; !stale && i < styles.size(); i++) {
            LayerStyle now = instance.layers.style(map.allLayers().get(i));
            stale = now.visible() != styles.get(i).visible();
        }
        return stale;
    }

    /** Draws what lies within a box, with the pixels of the map's picture put into a frame. */
    void draw(QuadTransform frame, QuadTransform box, int tint, DrawCost drawCost) {
        QuadBatch batch = context.batch();
        drawCost.shape(chunks.length, 0, 0);
        for (int i = 0; i < chunks.length; i++) {
            int column = i % chunkColumns;
            int row = i / chunkColumns;
            at.set(column * CHUNK, row * CHUNK, CHUNK, CHUNK).within(grid).within(frame);
            if (at.right() > box.left()
                    && at.left() < box.right()
                    && at.bottom() > box.top()
                    && at.top() < box.bottom()) {
                Image image = chunks[i];
                if (image == null || !current.get(i)) {
                    image = make(i, column, row);
                }
                batch.quads().add(image, 0, 0, CHUNK, CHUNK, at, tint);
            }
        }
    }

    void dispose() {
        instance.tileStore.unwatch(watcher);
        for (int i = 0; i < chunks.length; i++) {
            free(i);
        }
    }

    private void changed(CellRange range) {
        CellRange inside = range.intersection(cells);
        int side = CHUNK * cellsToAPixel;
        for (int row = (inside.row() - cells.row()) / side;
                !inside.isEmpty() && row <= (inside.endRow() - 1 - cells.row()) / side;
                row++) {
            current.clear(
                    row * chunkColumns + (inside.column() - cells.column()) / side,
                    row * chunkColumns + (inside.endColumn() - 1 - cells.column()) / side + 1);
        }
    }

    private Image make(int index, int chunkColumn, int chunkRow) {
        int side = CHUNK * cellsToAPixel;
        CellRange area = new CellRange(cells.column() + chunkColumn * side, cells.row() + chunkRow * side, side, side)
                .intersection(cells);
        int[] argb = new int[CHUNK * CHUNK];
        for (Layer layer : map.allLayers()) {
            LayerStyle style = instance.layers.style(layer);
            // Scenery that shifts with the camera is a backdrop, and no place on the map.
            if (!style.visible() || style.parallaxX() != 1 || style.parallaxY() != 1) {
                continue;
            }
            int tint = Colors.fade(style.tint().isSet() ? style.tint().argb() : Colors.WHITE, style.opacity());
            if (layer instanceof TileLayer tiles) {
                paint(
                        argb,
                        area,
                        area,
                        tint,
                        (column, row) ->
                                colors.of(map.tile(instance.tileStore.gid(tiles, column, row)), map.geometry()));
            } else if (layer instanceof ObjectLayer objects) {
                for (MapObject object : objects.objects()) {
                    if (object.visible()
                            && object.type().isEmpty()
                            && object.tile().isPresent()) {
                        Box box = object.box();
                        // Only the cells that it mostly covers.
                        double inset =
                                Math.min(map.geometry().tileHeight(), Math.min(box.width(), box.height())) * 0.45;
                        CellRange covered = map.geometry()
                                .cellsOnGround(new Box(
                                        box.x() + inset,
                                        box.y() + inset,
                                        box.width() - 2 * inset,
                                        box.height() - 2 * inset));
                        paint(
                                argb,
                                area,
                                covered.intersection(area),
                                tint,
                                (column, row) -> colors.of(object.tile().get(), map.geometry()));
                    }
                }
            }
        }
        free(index);
        Image image = context.atlas().add(CHUNK, CHUNK, (x, y) -> argb[y * CHUNK + x]);
        chunks[index] = image;
        current.set(index);
        return image;
    }

    private void paint(int[] argb, CellRange area, CellRange part, int tint, IntBinaryOperator color) {
        for (int row = part.row(); row < part.endRow(); row += cellsToAPixel) {
            for (int column = part.column(); column < part.endColumn(); column += cellsToAPixel) {
                int pixel = (row - area.row()) / cellsToAPixel * CHUNK + (column - area.column()) / cellsToAPixel;
                argb[pixel] = TileColors.over(argb[pixel], Colors.multiply(color.applyAsInt(column, row), tint));
            }
        }
    }

    private void free(int index) {
        Image image = chunks[index];
        if (image != null) {
            context.batch().flush();
            context.atlas().remove(image);
            chunks[index] = null;
        }
    }

    private int chunksOf(int length) {
        return (length + CHUNK * cellsToAPixel - 1) / (CHUNK * cellsToAPixel);
    }
}
