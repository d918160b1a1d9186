package dev.tilewright.world.internal.collision.geometry;

import dev.tilewright.tiled.Alignment;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.Tileset;

/** Lays the shapes of objects and tiles on a map's ground, where Tiled shows them. */
public final class GroundShapes {
    private final MapGeometry geometry;

    public GroundShapes(MapGeometry geometry) {
        this.geometry = geometry;
    }

    /** A distance on the screen as one on the ground. */
    public Point toGround(Point screen) {
        double x = screen.x() + geometry.screenX(0, 0);
        return new Point(geometry.groundX(x, screen.y()), geometry.groundY(x, screen.y()));
    }

    /** A whole cell, from the top left of the box around it. */
    public Outline ofCell() {
        Box box = geometry.cellBox(0, 0);
        return new Outline(geometry.cellOutline(0, 0), true).moved(-box.x(), -box.y());
    }

    /** An object's own shape at some size, from the top left of its unrotated box. */
    public Outline ofObject(MapObject object, double width, double height) {
        Outline outline = Outline.of(object.shape(), width, height);
        if (object.rotation() == 0) {
            return outline;
        }
        double anchorX = object.anchor().x() * width;
        double anchorY = object.anchor().y() * height;
        return outline.moved(-anchorX, -anchorY)
                .map(this::toScreen)
                .turned(object.rotation())
                .map(this::toGround)
                .moved(anchorX, anchorY);
    }

    /** A collision shape of a tile that is painted in a cell, from the top left of the box around the cell. */
    public Outline inCell(MapObject shape, Tile tile, int flags) {
        boolean gridSized = tile.tileset().placement().gridSized();
        double width = gridSized ? geometry.tileWidth() : tile.width();
        double height = gridSized ? geometry.tileHeight() : tile.height();
        Box cell = geometry.cellBox(0, 0);
        double left = geometry.tileLeft(0, 0) - geometry.screenX(cell.x(), cell.y());
        double bottom = geometry.tileBottom(0, 0) - geometry.screenY(cell.x(), cell.y());
        return inPicture(shape, tile, flags, width, height)
                .moved(left, bottom - height)
                .map(this::toGround);
    }

    /** A collision shape of a tile that is stretched over a box, from the top left of the unrotated box. */
    public Outline inBox(MapObject shape, Tile tile, int flags, Box box, Alignment anchor, double rotation) {
        double anchorX = anchor.x() * box.width();
        double anchorY = anchor.y() * box.height();
        return inPicture(shape, tile, flags, box.width(), box.height())
                .moved(-anchorX, -anchorY)
                .turned(rotation)
                .map(this::toGround)
                .moved(anchorX, anchorY);
    }

    /** Whether a collision shape has any extent. Points and stray clicks in the collision editor have none. */
    public static boolean hasExtent(MapObject shape) {
        return shape.width() > 0
                || shape.height() > 0
                || shape.shape() instanceof Shape.Polygon
                || shape.shape() instanceof Shape.Polyline;
    }

    private Point toScreen(Point ground) {
        return new Point(
                geometry.screenX(ground.x(), ground.y()) - geometry.screenX(0, 0),
                geometry.screenY(ground.x(), ground.y()));
    }

    /** Scales, flips and shifts a shape just as the renderer does its tile's picture to fill a box on the screen. */
    private Outline inPicture(MapObject shape, Tile tile, int flags, double width, double height) {
        Tileset.Placement rules = tile.tileset().placement();
        double across = width / Math.max(1, tile.width());
        double down = height / Math.max(1, tile.height());
        double scaleX = rules.keepsAspect() ? Math.min(across, down) : across;
        double scaleY = rules.keepsAspect() ? Math.min(across, down) : down;
        int mirrorX = (flags & Gid.FLIPPED_HORIZONTALLY) == 0 ? 1 : -1;
        int mirrorY = (flags & Gid.FLIPPED_VERTICALLY) == 0 ? 1 : -1;
        boolean hexagonal = geometry.orientation() == Orientation.HEXAGONAL;
        boolean diagonal = (flags & Gid.FLIPPED_DIAGONALLY) != 0;
        boolean swapped = diagonal && !hexagonal;
        double shift = swapped ? (height - width) / 2 : 0;
        return onTile(shape, tile)
                .moved(-tile.width() / 2.0, -tile.height() / 2.0)
                .map(point -> swapped
                        ? new Point(point.y() * scaleY * mirrorX, point.x() * scaleX * mirrorY)
                        : new Point(point.x() * scaleX * mirrorX, point.y() * scaleY * mirrorY))
                .turned(hexagonal ? (diagonal ? 60 : 0) + ((flags & Gid.ROTATED_120) != 0 ? 120 : 0) : 0)
                .moved(width / 2 + rules.offsetX() * scaleX + shift, height / 2 + rules.offsetY() * scaleY + shift);
    }

    /** In the pixels of the tile's own picture. */
    private static Outline onTile(MapObject shape, Tile tile) {
        Outline outline = Outline.of(shape.shape(), shape.width(), shape.height());
        Tileset.Placement rules = tile.tileset().placement();
        if (!rules.isometricShapes() || rules.gridHeight() <= 0) {
            return outline.turned(shape.rotation()).moved(shape.x(), shape.y());
        }
        double ratio = rules.gridWidth() / (2.0 * rules.gridHeight());
        return outline.map(point -> new Point((point.x() - point.y()) * ratio, (point.x() + point.y()) / 2))
                .turned(shape.rotation())
                .moved(
                        (shape.x() - shape.y()) * ratio + rules.gridWidth() / 2.0,
                        (shape.x() + shape.y()) / 2 + tile.height() - rules.gridHeight());
    }
}
