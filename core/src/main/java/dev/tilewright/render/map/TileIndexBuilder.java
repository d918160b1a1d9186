package dev.tilewright.render.map;

import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.Mesh;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.TileIndexTexture;
import dev.tilewright.render.picture.Pictures;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import org.jspecify.annotations.Nullable;

/** Makes a block of cells a tile index where that is possible and pays: many tiles, few gaps, and each just fills its cell. */
final class TileIndexBuilder {
    /** A tile index's pixels cost more than a quad's, those of its gaps too. */
    private static final int FEWEST_CELLS = 1024;

    private static final double MOST_GAPS = 0.25;

    private final TileMap map;
    private final MapGeometry geometry;
    private final Pictures.Lease pictures;
    private final TileIndexTexture tileIndex;

    TileIndexBuilder(TileMap map, Pictures.Lease pictures) {
        this.map = map;
        this.pictures = pictures;
        geometry = map.geometry();
        tileIndex = new TileIndexTexture(geometry.tileWidth(), geometry.tileHeight());
    }

    /** Stores the block between two corner cells in a mesh, or returns false. */
    boolean store(
            Cells cells, int x1, int y1, int x2, int y2, TileAnimationClock animation, QuadBatch batch, Mesh mesh) {
        CellRange bounds = cells.bounds();
        int left = Math.max(Math.min(x1, x2), bounds.column());
        int top = Math.max(Math.min(y1, y2), bounds.row());
        int columns = Math.min(Math.max(x1, x2) + 1, bounds.endColumn()) - left;
        int rows = Math.min(Math.max(y1, y2) + 1, bounds.endRow()) - top;
        if (geometry.orientation() != Orientation.ORTHOGONAL
                || columns > TileIndexTexture.MOST_COLUMNS
                || Math.max(0, columns) * rows < FEWEST_CELLS) {
            return false;
        }
        tileIndex.clear(columns, rows);
        int gapsLeft = (int) (columns * rows * MOST_GAPS);
        for (int row = top; row < top + rows; row++) {
            for (int column = left; column < left + columns; column++) {
                int gid = cells.gid(column, row);
                if (Gid.number(gid) == 0 && gapsLeft-- > 0) {
                    tileIndex.skip();
                } else if (!add(map.tile(gid), gid, animation)) {
                    return false;
                }
            }
        }
        batch.store(tileIndex, geometry.tileLeft(left, top), geometry.tileBottom(left, top - 1), mesh);
        return true;
    }

    private boolean add(@Nullable Tile tile, int gid, TileAnimationClock animation) {
        if (tile == null) {
            return false;
        }
        Tile frame = animation.frameOf(tile);
        Image image = pictures.image(frame.picture());
        return image != null
                && fillsCell(tile)
                && fillsCell(frame)
                && tileIndex.add(
                        image,
                        frame.x(),
                        frame.y(),
                        (gid & Gid.FLIPPED_HORIZONTALLY) != 0,
                        (gid & Gid.FLIPPED_VERTICALLY) != 0,
                        (gid & Gid.FLIPPED_DIAGONALLY) != 0);
    }

    private boolean fillsCell(Tile tile) {
        Tileset.Placement rules = tile.tileset().placement();
        return tile.width() == geometry.tileWidth()
                && tile.height() == geometry.tileHeight()
                && rules.offsetX() == 0
                && rules.offsetY() == 0;
    }
}
