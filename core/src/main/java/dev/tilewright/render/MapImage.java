package dev.tilewright.render;

import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.GpuLimits;
import dev.tilewright.render.gl.Offscreen;
import dev.tilewright.render.gl.Pixels;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.Viewport;
import dev.tilewright.render.map.FileContents;
import dev.tilewright.render.map.MapView;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.GroupLayer;
import dev.tilewright.tiled.ImageLayer;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.TileMap;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * A rectangle of a map as Tiled shows it: at scale 1, with no parallax, and with animations at their first frame.
 *
 * @param background as {@code 0xAARRGGBB}
 */
public record MapImage(double left, double top, int width, int height, int background) {
    /** The pixels that are held at a time, however large the picture is. */
    private static final int STRIP_PIXELS = 4 << 20;

    private static final int LARGEST_PIECE = 2048;

    /** What Tiled exports: the map's cells, with room for its layers' offsets and its image layers. */
    public static MapImage ofWhole(TileMap map, int background) {
        Box cells = map.bounds();
        List<Point> corners = new ArrayList<>(cells.corners());
        for (Layer layer : map.allLayers()) {
            double x = layer.style().offsetX();
            double y = layer.style().offsetY();
            if (layer instanceof ImageLayer image) {
                image.picture()
                        .map(picture -> new Box(
                                image.repeatX() ? cells.x() : x,
                                image.repeatY() ? cells.y() : y,
                                image.repeatX() ? cells.width() : picture.width(),
                                image.repeatY() ? cells.height() : picture.height()))
                        .ifPresent(box -> corners.addAll(box.corners()));
            } else if (!(layer instanceof GroupLayer)) {
                corners.addAll(new Box(cells.x() + x, cells.y() + y, cells.width(), cells.height()).corners());
            }
        }
        Box all = Box.around(corners);
        double left = Math.floor(all.x());
        double top = Math.floor(all.y());
        int width = (int) Math.max(1, Math.ceil(all.right()) - left);
        return new MapImage(left, top, width, (int) Math.max(1, Math.ceil(all.bottom()) - top), background);
    }

    /** Draws the map in pieces that any GPU can hold, and hands over each row of pixels from the top, as ARGB. */
    public void draw(RenderContext context, TileMap map, Consumer<int[]> rows) {
        int piece = Math.min(LARGEST_PIECE, GpuLimits.largestTexture());
        int[][] strip = new int[Math.max(1, Math.min(Math.min(piece, height), STRIP_PIXELS / width))][width];
        MapView view = new MapView(context, map, new FileContents());
        try (Offscreen target = new Offscreen(Math.min(piece, width), strip.length)) {
            for (int y = 0; y < height; y += strip.length) {
                int down = Math.min(strip.length, height - y);
                for (int x = 0; x < width; x += piece) {
                    Viewport area = new Viewport(0, 0, Math.min(piece, width - x), down);
                    drawPiece(view, area, x, y);
                    copy(target.read(area), area, strip, x);
                }
                for (int row = 0; row < down; row++) {
                    rows.accept(strip[row]);
                }
            }
        } finally {
            view.dispose();
        }
    }

    private void drawPiece(MapView view, Viewport area, int x, int y) {
        QuadBatch batch = view.batch();
        batch.begin(area);
        batch.clear(background);
        batch.setView(left + x, top + y, 1);
        view.draw(0, false);
        batch.end();
    }

    private static void copy(Pixels pixels, Viewport area, int[][] strip, int firstColumn) {
        for (int y = 0; y < area.height(); y++) {
            for (int x = 0; x < area.width(); x++) {
                strip[y][firstColumn + x] = pixels.at(x, y);
            }
        }
    }
}
