package dev.tilewright.tiled;

import dev.tilewright.Internal;
import dev.tilewright.problem.Location;
import java.util.Optional;

/**
 * An object of a map, or a collision shape of a tile, with what it inherits from its template, tile and class.
 *
 * @param id unique in the map, unless the reader has warned that it is not
 * @param type its own type or class, else its template's, else its tile's, else the empty text
 * @param x the ground coordinate of its anchor, as Tiled holds it
 * @param y the ground coordinate of its anchor, as Tiled holds it
 * @param rotation degrees clockwise around the anchor, on the screen
 * @param anchor the point of the box that x and y give: the top left, except for tiles
 * @param properties those of its class, overridden by its tile's, its template's and its own
 */
public record MapObject(
        int id,
        String name,
        String type,
        double x,
        double y,
        double width,
        double height,
        double rotation,
        boolean visible,
        double opacity,
        Alignment anchor,
        Shape shape,
        Properties properties,
        Location location) {
    /** Made by the reader. */
    @Internal
    public MapObject {}

    /** The unrotated box in ground coordinates, whatever the anchor. A polygon's points are not counted. */
    public Box box() {
        return new Box(x - anchor.x() * width, y - anchor.y() * height, width, height);
    }

    /** The tile that it shows, if it is a tile object and the tile exists. */
    public Optional<Tile> tile() {
        return shape instanceof Shape.TileImage image ? Optional.ofNullable(image.tile()) : Optional.empty();
    }
}
