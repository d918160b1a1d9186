package dev.tilewright.render.map;

import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.tiled.Tile;
import org.jspecify.annotations.Nullable;

/** Takes the filled cells of a tile layer, in Tiled's order. */
public interface CellVisitor {
    /** Takes a cell's tile, the frame that shows and its place, and the cell's bottom left. Null is a placeholder. */
    void visit(@Nullable Tile tile, @Nullable Tile frame, QuadTransform at, double left, double bottom);
}
