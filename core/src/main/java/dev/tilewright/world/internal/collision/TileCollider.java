package dev.tilewright.world.internal.collision;

import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.collision.geometry.Convex;

/** A convex part of a tile that is in the way, in its cell. */
final class TileCollider extends Obstacle {
    final Convex shape;
    final TileMap map;
    final TileLayer layer;
    final int column;
    final int row;

    TileCollider(Convex shape, TileMap map, TileLayer layer, int column, int row) {
        this.shape = shape;
        this.map = map;
        this.layer = layer;
        this.column = column;
        this.row = row;
    }

    @Override
    boolean answersTo(String key) {
        return key.equals(MAP) || key.equals(group);
    }

    @Override
    boolean comesBefore(Obstacle other) {
        return other instanceof TileCollider piece && (row != piece.row ? row < piece.row : column < piece.column);
    }
}
