package dev.tilewright.render.map;

import dev.tilewright.render.gl.Image;
import dev.tilewright.render.gl.QuadTransform;
import dev.tilewright.render.gl.Quads;
import dev.tilewright.render.picture.Pictures;
import dev.tilewright.render.picture.Placeholder;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.Tileset;
import org.jspecify.annotations.Nullable;

/** Turns a tile with its flags into a quad, in cells and in objects alike. A tile that is null is a placeholder. */
public final class TilePainter {
    private final MapGeometry geometry;
    private final Pictures.Lease pictures;
    private final boolean hexagonal;
    private final QuadTransform placement = new QuadTransform();
    private final Placeholder placeholder = new Placeholder();

    TilePainter(MapGeometry geometry, Pictures.Lease pictures) {
        this.geometry = geometry;
        this.pictures = pictures;
        hexagonal = geometry.orientation() == Orientation.HEXAGONAL;
    }

    /** Where a frame of a cell's tile goes, given the cell's bottom left corner. It is valid until the next call. */
    QuadTransform placeInCell(@Nullable Tile tile, @Nullable Tile frame, int flags, double left, double bottom) {
        if (tile == null || tile.width() == 0 || tile.tileset().placement().gridSized()) {
            int height = geometry.tileHeight();
            return place(frame, flags, left, bottom - height, geometry.tileWidth(), height);
        }
        return place(frame, flags, left, bottom - tile.height(), tile.width(), tile.height());
    }

    /** Where a tile goes that is to fill a box. It is valid until the next call. */
    public QuadTransform place(@Nullable Tile tile, int flags, double left, double top, double width, double height) {
        if (tile == null || tile.width() == 0 || tile.height() == 0) {
            return placement.set(left, top, width, height);
        }
        Tileset.Placement rules = tile.tileset().placement();
        double across = width;
        double down = height;
        if (rules.keepsAspect()) {
            double scale = Math.min(width / tile.width(), height / tile.height());
            across = tile.width() * scale;
            down = tile.height() * scale;
        }
        double centerX = left + width / 2;
        double centerY = top + height / 2;
        if (rules.offsetX() != 0 || rules.offsetY() != 0) {
            centerX += rules.offsetX() * across / tile.width();
            centerY += rules.offsetY() * down / tile.height();
        }
        int mirrorX = (flags & Gid.FLIPPED_HORIZONTALLY) == 0 ? 1 : -1;
        int mirrorY = (flags & Gid.FLIPPED_VERTICALLY) == 0 ? 1 : -1;
        boolean diagonal = (flags & Gid.FLIPPED_DIAGONALLY) != 0;
        if (diagonal && !hexagonal) {
            // Width and height swap, and the bottom left corner stays where it is.
            double shift = (height - width) / 2;
            return placement
                    .set(0, 0, 0, across * mirrorY, down * mirrorX, 0)
                    .move(centerX + shift - down * mirrorX / 2, centerY + shift - across * mirrorY / 2);
        }
        int degrees = (diagonal ? 60 : 0) + (hexagonal && (flags & Gid.ROTATED_120) != 0 ? 120 : 0);
        return placement
                .center(centerX, centerY, across * mirrorX, down * mirrorY)
                .rotate(centerX, centerY, degrees);
    }

    public void add(Quads quads, @Nullable Tile tile, QuadTransform at, int argb) {
        Image image = tile == null ? null : pictures.image(tile.picture());
        if (tile != null && image != null) {
            quads.add(image, tile.x(), tile.y(), tile.width(), tile.height(), at, argb);
        } else if (tile != null && isBeyondItsPicture(tile)) {
            quads.fill(at, argb);
        } else {
            placeholder.add(quads, at);
        }
    }

    /**
     * Has the quads of a wall that is taller than its cell take the light of the cell, and not that of the ground behind
     * it. A wall is a tile that is solid, or any tile of a layer of walls.
     */
    public void stand(Quads quads, int first, @Nullable Tile tile, double left, double bottom, boolean ofWalls) {
        double width = geometry.tileWidth();
        double height = geometry.tileHeight();
        if (tile == null
                || tile.height() <= height
                || !(ofWalls || !tile.collisionShapes().isEmpty() || isSolid(tile.properties()))) {
            return;
        }
        if (geometry.orientation() == Orientation.ORTHOGONAL) {
            quads.stand(first, left, bottom - height, left + Math.max(width, tile.width()), bottom);
        } else if (tile.height() - tile.tileset().placement().offsetY() > height * 1.25) {
            quads.stand(first, left + width / 8, bottom - height / 2, left + width * 7 / 8, bottom - height / 2);
        }
    }

    static boolean isSolid(Properties properties) {
        return properties
                .find("solid")
                .map(solid -> solid.value().equals(true) || solid.value().equals("true"))
                .orElse(false);
    }

    /** Tiled keeps a tile that has properties when its tileset's picture shrinks, and shows it white. */
    private static boolean isBeyondItsPicture(Tile tile) {
        Picture whole = tile.tileset().picture().orElse(null);
        return whole != null && !whole.isMissing() && tile.picture().isMissing();
    }
}
