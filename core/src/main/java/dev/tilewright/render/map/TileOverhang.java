package dev.tilewright.render.map;

import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Tile;
import org.jspecify.annotations.Nullable;

/** How far tiles reach from their cells' bottom left corners, which is how far outside the view a cell may show. */
final class TileOverhang {
    double left;
    double top;
    double right;
    double bottom;

    private final MapGeometry geometry;
    private final TilePainter tiles;

    TileOverhang(MapGeometry geometry, TilePainter tiles) {
        this.geometry = geometry;
        this.tiles = tiles;
        top = -geometry.tileHeight();
        right = geometry.tileWidth();
    }

    /** Widens it for a tile with these flags, or for a placeholder. */
    void takeIn(@Nullable Tile tile, int flags) {
        takeIn(tiles.placeInCell(tile, tile, flags, 0, 0));
        for (int i = 0; tile != null && i < tile.animation().size(); i++) {
            Tile frame = tile.tileset().tile(tile.animation().get(i).tileId());
            takeIn(tiles.placeInCell(tile, frame, flags, 0, 0));
        }
    }

    /** Widens it for a tile however it is turned. */
    void takeInTurned(Tile tile) {
        takeIn(tile, 0);
        takeIn(tile, Gid.FLIPPED_DIAGONALLY);
    }

    /** Whether no two tiles can overlap. */
    boolean staysInCells() {
        return geometry.orientation() == Orientation.ORTHOGONAL
                && left == 0
                && bottom == 0
                && top == -geometry.tileHeight()
                && right == geometry.tileWidth();
    }

    private void takeIn(QuadTransform at) {
        left = Math.min(left, at.left());
        top = Math.min(top, at.top());
        right = Math.max(right, at.right());
        bottom = Math.max(bottom, at.bottom());
    }
}
