package dev.tilewright.world.internal.tiles;

import dev.tilewright.tiled.TileLayer;

/** A cell that no longer holds what the map has. */
public record CellChange(TileLayer layer, int column, int row, int gid) {}
