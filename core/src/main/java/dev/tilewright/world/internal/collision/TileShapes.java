package dev.tilewright.world.internal.collision;

import com.badlogic.gdx.utils.IntMap;
import dev.tilewright.Release;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Tiles;
import dev.tilewright.world.internal.collision.CollisionFlags.Solidity;
import dev.tilewright.world.internal.collision.geometry.Convex;
import dev.tilewright.world.internal.collision.geometry.GroundShapes;
import dev.tilewright.world.internal.collision.geometry.Outline;
import dev.tilewright.world.internal.sim.LiveLayers;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.tiles.CellProperties;
import dev.tilewright.world.internal.types.ReservedProperties;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Works out which parts of one layer's tiles are in the way. */
final class TileShapes {
    /** No shape counts for more than so many cells around its own. */
    private static final int FARTHEST_REACH = 64;

    final TileLayer layer;

    private final TileMap map;
    private final Tiles tiles;
    private final CellProperties cellProperties;
    private final GroundShapes shapes;
    private final CollisionFlags given;
    private final ReservedProperties reserved;
    private final LiveLayers layers;
    private final Release release;
    private final Point shift;
    private final IntMap<List<TilePart>> byGid = new IntMap<>();

    /** How far any part that has been worked out sticks out of its cell. */
    private double reach;

    /** Whether any cell has ever been found in the way. Most layers have none. */
    private boolean hasAny;

    private record TilePart(Convex shape, Solidity kind, String group) {}

    TileShapes(MapInstance instance, TileLayer layer, CollisionFlags given) {
        map = instance.tileMap();
        tiles = instance.tiles();
        cellProperties = instance.cellProperties;
        reserved = instance.simulation.settings.reserved();
        release = instance.simulation.release;
        this.layer = layer;
        shapes = new GroundShapes(map.geometry());
        shift = shapes.toGround(new Point(layer.style().offsetX(), layer.style().offsetY()));
        layers = instance.layers;
        LayerStyle style = layers.style(layer);
        // A layer that scrolls at its own pace is a backdrop, even if it is painted with the tiles of the walls.
        boolean backdrop = style.parallaxX() != 1 || style.parallaxY() != 1;
        this.given = backdrop ? given.or(new CollisionFlags(false, null, null, null)) : given;
    }

    /** Whether any of the cells is in the way. Only cells that have been asked about are sure to be found later. */
    boolean hasAnyIn(CellRange cells) {
        boolean any = false;
        for (int row = cells.row(); row < cells.endRow(); row++) {
            for (int column = cells.column(); column < cells.endColumn(); column++) {
                any |= !partsAt(column, row).isEmpty();
            }
        }
        hasAny |= any;
        return any;
    }

    /** The ground that the pieces of these cells may cover. */
    Box groundOf(CellRange cells) {
        return grown(map.geometry().groundBounds(cells), shift.x(), shift.y());
    }

    /** Hands over every piece that may reach into an area. */
    void piecesNear(Box area, Consumer<TileCollider> taker) {
        if (!hasAny) {
            return;
        }
        CellRange cells = map.geometry().cellsOnGround(grown(area, -shift.x(), -shift.y()));
        for (int row = cells.row(); row < cells.endRow(); row++) {
            for (int column = cells.column(); column < cells.endColumn(); column++) {
                List<TilePart> parts = partsAt(column, row);
                for (int i = 0; i < parts.size(); i++) {
                    taker.accept(place(parts.get(i), column, row));
                }
            }
        }
    }

    private TileCollider place(TilePart part, int column, int row) {
        Box cell = map.geometry().cellBox(column, row);
        TileCollider piece = new TileCollider(part.shape, map, layer, column, row);
        piece.x = cell.x() + shift.x();
        piece.y = cell.y() + shift.y();
        piece.kind = part.kind;
        piece.group = part.group;
        return piece;
    }

    private Box grown(Box box, double x, double y) {
        return new Box(box.x() + x - reach, box.y() + y - reach, box.width() + 2 * reach, box.height() + 2 * reach);
    }

    private List<TilePart> partsAt(int column, int row) {
        int gid = tiles.gid(layer, column, row);
        if (gid == 0) {
            return List.of();
        }
        Map<String, Object> own = cellProperties.of(layer, column, row);
        if (!own.isEmpty()) {
            return partsOf(gid, CollisionFlags.of(own, reserved));
        }
        List<TilePart> parts = byGid.get(gid);
        if (parts == null) {
            parts = partsOf(gid, CollisionFlags.UNSAID);
            byGid.put(gid, parts);
        }
        return parts;
    }

    private List<TilePart> partsOf(int gid, CollisionFlags ofCell) {
        Tile tile = map.tile(gid);
        CollisionFlags said = given.isNeverSolid() ? ofCell.or(new CollisionFlags(false, null, null, null)) : ofCell;
        CollisionFlags ofTile = tile == null
                ? given
                : CollisionFlags.of(tile.properties(), reserved).or(given);
        List<TilePart> parts = new ArrayList<>();
        boolean drawn = false;
        if (tile != null) {
            for (MapObject shape : layers.shapesOf(tile)) {
                if (GroundShapes.hasExtent(shape) && !FrameBoxes.isBox(shape, release)) {
                    drawn = true;
                    CollisionFlags all = said.or(CollisionFlags.of(shape.properties(), reserved))
                            .or(ofTile);
                    add(shapes.inCell(shape, tile, Gid.flags(gid)), all.or(CollisionFlags.SOLID), parts);
                }
            }
        }
        if (!drawn) {
            add(shapes.ofCell(), said.or(ofTile), parts);
        }
        return parts;
    }

    private void add(Outline outline, CollisionFlags all, List<TilePart> parts) {
        if (all.kind() == Solidity.OPEN && all.group() == null) {
            return;
        }
        Box cell = map.geometry().cellBox(0, 0);
        for (Convex shape : outline.pieces()) {
            parts.add(new TilePart(shape, all.kind(), TypeNames.key(all.groupName())));
            double out = Math.max(
                    Math.max(-shape.left, shape.right - cell.width()),
                    Math.max(-shape.top, shape.bottom - cell.height()));
            reach = Math.max(reach, Math.min(out, FARTHEST_REACH * Math.min(cell.width(), cell.height())));
        }
    }
}
