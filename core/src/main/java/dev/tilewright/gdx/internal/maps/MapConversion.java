package dev.tilewright.gdx.internal.maps;

import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.maps.MapGroupLayer;
import com.badlogic.gdx.maps.MapLayer;
import com.badlogic.gdx.maps.MapProperties;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapImageLayer;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.GroupLayer;
import dev.tilewright.tiled.ImageLayer;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.TileMap;
import java.util.function.Function;

/** Converts one map and its layers. */
public final class MapConversion {
    /** libGDX keeps a place for every cell between a layer's tiles, however far apart they are. */
    private static final long MOST_CELLS = 1 << 27;

    private final TileMap map;
    private final MapGeometry grid;
    private final CellRange cells;
    private final TiledMap converted = new TiledMap();
    private final PropertyConversion properties = new PropertyConversion();
    private final TileConversion tiles;

    /** The part of the ground whose bottom left corner is libGDX's origin. */
    private final Box frame;

    public MapConversion(TileMap map, Function<Picture, TextureRegion> regions) {
        this.map = map;
        this.grid = map.geometry();
        // An even start keeps the same rows or columns staggered.
        CellRange painted = map.cells();
        this.cells = painted.union(new CellRange(painted.column() & ~1, painted.row() & ~1, 1, 1));
        this.tiles = new TileConversion(map, regions, properties, converted.getTileSets());
        Box first = grid.cellBox(cells.column(), cells.row());
        Box origin = grid.cellBox(0, 0);
        this.frame = new Box(first.x() - origin.x(), first.y() - origin.y(), 0, heightInPixels());
    }

    public TiledMap convert() {
        long layers =
                map.allLayers().stream().filter(TileLayer.class::isInstance).count();
        if ((double) cells.width() * cells.height() * layers > MOST_CELLS) {
            throw new ProblemException(
                    "too-large",
                    map.file().at(0),
                    "the tiles are spread over " + cells.width() + "×" + cells.height()
                            + " cells, which is too many for libGDX's layers");
        }
        describe(converted.getProperties());
        tiles.convertTilesets();
        map.layers().forEach(layer -> converted.getLayers().add(layer(layer)));
        properties.finish();
        return converted;
    }

    /** What libGDX takes for the height, and turns y over in. For hexagons that is more than they fill. */
    private double heightInPixels() {
        long height = (long) cells.height() * grid.tileHeight();
        boolean halved = grid.orientation() == Orientation.STAGGERED && cells.height() > 1;
        return (double) (halved ? height / 2 + grid.tileHeight() / 2 : height);
    }

    private void describe(MapProperties facts) {
        facts.put("orientation", grid.orientation().toString());
        facts.put("width", cells.width());
        facts.put("height", cells.height());
        facts.put("tilewidth", grid.tileWidth());
        facts.put("tileheight", grid.tileHeight());
        facts.put("hexsidelength", grid.hexSideLength());
        if (grid.orientation() == Orientation.STAGGERED || grid.orientation() == Orientation.HEXAGONAL) {
            facts.put("staggeraxis", grid.staggersColumns() ? "x" : "y");
            facts.put("staggerindex", grid.staggersEven() ? "even" : "odd");
        }
        if (grid.infinite()) {
            facts.put("startx", cells.column());
            facts.put("starty", cells.row());
        }
        if (map.background().isSet()) {
            facts.put("backgroundcolor", map.background().toString().replace("#ff", "#"));
        }
        properties.add(map.type(), map.properties(), facts);
    }

    private MapLayer layer(Layer layer) {
        MapLayer made = contents(layer);
        LayerStyle own = layer.ownStyle();
        made.setName(layer.name());
        made.setVisible(own.visible());
        made.setOpacity((float) own.opacity());
        made.setTintColor(PropertyConversion.color(own.tint()));
        made.setOffsetX((float) own.offsetX());
        made.setOffsetY((float) own.offsetY());
        // Parallax is the one thing that libGDX does not take from a layer's groups by itself.
        made.setParallaxX((float) layer.style().parallaxX());
        made.setParallaxY((float) layer.style().parallaxY());
        properties.add(layer.type(), layer.properties(), made.getProperties());
        return made;
    }

    private MapLayer contents(Layer layer) {
        if (layer instanceof TileLayer tileLayer) {
            return tileLayer(tileLayer);
        } else if (layer instanceof ImageLayer image && image.picture().isPresent()) {
            TextureRegion region = tiles.region(image.picture().get());
            double x = layer.ownStyle().offsetX() - frame.x();
            double y = frame.bottom() - layer.ownStyle().offsetY() - region.getRegionHeight();
            return new TiledMapImageLayer(region, (float) x, (float) y, image.repeatX(), image.repeatY());
        } else if (layer instanceof GroupLayer group) {
            MapGroupLayer made = new MapGroupLayer();
            group.layers().forEach(inner -> made.getLayers().add(layer(inner)));
            made.getLayers().forEach(inner -> inner.setParent(made));
            return made;
        }
        MapLayer made = new MapLayer();
        if (layer instanceof ObjectLayer objectLayer) {
            ObjectConversion objects = new ObjectConversion(tiles, properties, frame);
            for (MapObject object : objectLayer.objects()) {
                var madeObject = objects.convert(object);
                properties.identify(object.id(), madeObject);
                made.getObjects().add(madeObject);
            }
        }
        return made;
    }

    private MapLayer tileLayer(TileLayer layer) {
        TiledMapTileLayer made =
                new TiledMapTileLayer(cells.width(), cells.height(), grid.tileWidth(), grid.tileHeight());
        for (CellRange chunk : layer.chunks()) {
            for (int row = chunk.row(); row < chunk.endRow(); row++) {
                for (int column = chunk.column(); column < chunk.endColumn(); column++) {
                    int gid = layer.gid(column, row);
                    if (Gid.number(gid) != 0) {
                        made.setCell(column - cells.column(), cells.endRow() - 1 - row, cell(gid));
                    }
                }
            }
        }
        return made;
    }

    /** libGDX has no diagonal flip, so that becomes a quarter turn, with a flip where one is left over. */
    private TiledMapTileLayer.Cell cell(int gid) {
        boolean horizontal = (gid & Gid.FLIPPED_HORIZONTALLY) != 0;
        boolean vertical = (gid & Gid.FLIPPED_VERTICALLY) != 0;
        TiledMapTileLayer.Cell cell = new TiledMapTileLayer.Cell().setTile(tiles.get(map.tile(gid)));
        if ((gid & Gid.FLIPPED_DIAGONALLY) == 0) {
            return cell.setFlipHorizontally(horizontal).setFlipVertically(vertical);
        }
        return cell.setFlipHorizontally(horizontal && vertical)
                .setFlipVertically(!horizontal && !vertical)
                .setRotation(
                        vertical && !horizontal ? TiledMapTileLayer.Cell.ROTATE_90 : TiledMapTileLayer.Cell.ROTATE_270);
    }
}
