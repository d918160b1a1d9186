package dev.tilewright.world.motion;

import com.badlogic.gdx.utils.IntMap;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Tiles;
import dev.tilewright.world.TypeNames;
import dev.tilewright.world.motion.Traits.Kind;
import dev.tilewright.world.motion.internal.Convex;
import dev.tilewright.world.motion.internal.Outline;
import dev.tilewright.world.motion.internal.Shapes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** Works out which parts of one layer's tiles are in the way. */
final class LayerPieces {
    /** No shape counts for more than so many cells around its own. */
    private static final int FARTHEST_REACH = 64;

    final TileLayer layer;

    private final TileMap map;
    private final Tiles tiles;
    private final Shapes shapes;
    private final Traits traits;
    private final Point shift;
    private final IntMap<List<Part>> byGid = new IntMap<>();

    /** How far any part that has been worked out sticks out of its cell. */
    private double reach;

    private record Part(Convex shape, Kind kind, String group) {}

    LayerPieces(TileMap map, Tiles tiles, TileLayer layer, Traits traits) {
        this.map = map;
        this.tiles = tiles;
        this.layer = layer;
        shapes = new Shapes(map.geometry());
        shift = shapes.toGround(new Point(layer.style().offsetX(), layer.style().offsetY()));
        // A layer that scrolls at its own pace is a backdrop, even if it is painted with the tiles of the walls.
        boolean backdrop = layer.style().parallaxX() != 1 || layer.style().parallaxY() != 1;
        this.traits = backdrop ? traits.or(new Traits(false, null, null, null)) : traits;
    }

    /** Whether any of the cells is in the way. Only cells that have been asked about are sure to be found later. */
    boolean hasAnyIn(CellRange cells) {
        boolean any = false;
        for (int row = cells.row(); row < cells.endRow(); row++) {
            for (int column = cells.column(); column < cells.endColumn(); column++) {
                any |= !partsAt(column, row).isEmpty();
            }
        }
        return any;
    }

    /** The ground that the pieces of these cells may cover. */
    Box groundOf(CellRange cells) {
        return grown(map.geometry().groundBounds(cells), shift.x(), shift.y());
    }

    /** Hands over every piece that may reach into an area. */
    void piecesNear(Box area, Consumer<TilePiece> taker) {
        CellRange cells = map.geometry().cellsOnGround(grown(area, -shift.x(), -shift.y()));
        for (int row = cells.row(); row < cells.endRow(); row++) {
            for (int column = cells.column(); column < cells.endColumn(); column++) {
                List<Part> parts = partsAt(column, row);
                for (int i = 0; i < parts.size(); i++) {
                    taker.accept(place(parts.get(i), column, row));
                }
            }
        }
    }

    private TilePiece place(Part part, int column, int row) {
        Box cell = map.geometry().cellBox(column, row);
        TilePiece piece = new TilePiece(part.shape, layer, column, row);
        piece.x = cell.x() + shift.x();
        piece.y = cell.y() + shift.y();
        piece.kind = part.kind;
        piece.group = part.group;
        return piece;
    }

    private Box grown(Box box, double x, double y) {
        return new Box(box.x() + x - reach, box.y() + y - reach, box.width() + 2 * reach, box.height() + 2 * reach);
    }

    private List<Part> partsAt(int column, int row) {
        int gid = tiles.gid(layer, column, row);
        if (gid == 0) {
            return List.of();
        }
        Map<String, Object> own = tiles.ownProperties(layer, column, row);
        if (!own.isEmpty()) {
            return partsOf(gid, Traits.of(own));
        }
        List<Part> parts = byGid.get(gid);
        if (parts == null) {
            parts = partsOf(gid, Traits.UNSAID);
            byGid.put(gid, parts);
        }
        return parts;
    }

    private List<Part> partsOf(int gid, Traits ofCell) {
        Tile tile = map.tile(gid);
        Traits said = traits.isNeverSolid() ? ofCell.or(new Traits(false, null, null, null)) : ofCell;
        Traits ofTile = tile == null ? traits : Traits.of(tile.properties()).or(traits);
        List<Part> parts = new ArrayList<>();
        boolean drawn = false;
        if (tile != null) {
            for (MapObject shape : tile.collisionShapes()) {
                if (Shapes.hasExtent(shape)) {
                    drawn = true;
                    Traits all = said.or(Traits.of(shape.properties())).or(ofTile);
                    add(shapes.inCell(shape, tile, Gid.flags(gid)), all.or(Traits.SOLID), parts);
                }
            }
        }
        if (!drawn) {
            add(shapes.ofCell(), said.or(ofTile), parts);
        }
        return parts;
    }

    private void add(Outline outline, Traits all, List<Part> parts) {
        if (all.kind() == Kind.OPEN && all.group() == null) {
            return;
        }
        Box cell = map.geometry().cellBox(0, 0);
        for (Convex shape : outline.pieces()) {
            parts.add(new Part(shape, all.kind(), TypeNames.key(all.groupName())));
            double out = Math.max(
                    Math.max(-shape.left, shape.right - cell.width()),
                    Math.max(-shape.top, shape.bottom - cell.height()));
            reach = Math.max(reach, Math.min(out, FARTHEST_REACH * Math.min(cell.width(), cell.height())));
        }
    }
}
