package dev.tilewright.tiled.internal.read;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.problem.Location;
import dev.tilewright.tiled.Alignment;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.tiled.internal.Autotiling;
import dev.tilewright.tiled.internal.MapLimits;
import dev.tilewright.tiled.internal.syntax.Element;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/** Reads one {@code tileset} element. */
final class TilesetReader {
    private final FileContext origin;
    private final Element tileset;
    private final PropertyReader properties;
    private final ObjectReader shapes;
    private final String name;
    private final int tileWidth;
    private final int tileHeight;
    private final int margin;
    private final int spacing;
    private final NavigableMap<Integer, TileBuilder> described = new TreeMap<>();

    TilesetReader(FileContext origin, Element tileset) {
        this.origin = origin;
        this.tileset = tileset;
        this.properties = new PropertyReader(origin, false);
        this.shapes = new ObjectReader(origin, new MapTiles());
        this.name = tileset.text("name");
        this.tileWidth = length("tilewidth");
        this.tileHeight = length("tileheight");
        this.margin = gap("margin");
        this.spacing = gap("spacing");
    }

    /** What stands in for a tileset whose file is missing. */
    static Tileset missing(String name, Location location) {
        return new Tileset(
                new Tileset.Header(
                        name, "", 0, 0, 0, 0, PictureReader.missing(0, 0, location), Properties.EMPTY, location),
                new Tileset.Placement(0, 0, false, false, null, false, 0, 0),
                List.of(),
                Autotiling.NONE);
    }

    Tileset read() {
        Picture picture = null;
        Properties own = Properties.EMPTY;
        Element offset = null;
        Element grid = null;
        WangReader terrains = new WangReader(tileset.location());
        for (Element child = tileset.next(); child != null; child = tileset.next()) {
            terrains.read(child);
            switch (child.name()) {
                case "image" -> picture = PictureReader.read(origin, child);
                case "tile" -> readTile(child);
                case "tileoffset" -> offset = child;
                case "grid" -> grid = child;
                case "properties" -> own = own.with(properties.read(child));
                default -> {}
            }
        }
        String type = tileset.text("class");
        Tileset.Header header = new Tileset.Header(
                name,
                type,
                tileWidth,
                tileHeight,
                margin,
                spacing,
                picture,
                properties.withClass(type, "tileset", own),
                tileset.location());
        return new Tileset(header, placement(offset, grid), plans(picture), terrains.finish());
    }

    private Tileset.Placement placement(@Nullable Element offset, @Nullable Element grid) {
        return new Tileset.Placement(
                offset == null ? 0 : offset.integer("x", 0),
                offset == null ? 0 : offset.integer("y", 0),
                tileset.text("tilerendersize").equals("grid"),
                tileset.text("fillmode").equals("preserve-aspect-fit"),
                tileset.choice("objectalignment", Alignment.values()),
                grid != null && grid.text("orientation").equals("isometric"),
                grid == null ? tileWidth : grid.integer("width", tileWidth),
                grid == null ? tileHeight : grid.integer("height", tileHeight));
    }

    private void readTile(Element element) {
        int id = element.integer("id", 0);
        if (id < 0 || id != Gid.number(id)) {
            throw element.broken(
                    "the tileset " + quote(name) + " has a tile with the impossible id " + element.text("id"));
        }
        described
                .computeIfAbsent(id, unused -> new TileBuilder(element.location()))
                .read(element, origin, properties, shapes);
        checkCount(described.size());
    }

    /** The tiles that are cut from the picture, and then any others that are described. */
    private List<Tile.Plan> plans(@Nullable Picture picture) {
        List<Tile.Region> cut = picture == null ? List.of() : cut(picture);
        Tile.Details plain = new Tile.Details("", Properties.EMPTY, List.of(), List.of(), tileset.location());
        IntPredicate exists = id -> (id >= 0 && id < cut.size()) || described.containsKey(id);
        List<Tile.Plan> plans = new ArrayList<>();
        for (int id = 0; id < cut.size(); id++) {
            TileBuilder draft = described.get(id);
            plans.add(new Tile.Plan(id, cut.get(id), draft == null ? plain : draft.details(properties, exists)));
        }
        for (Map.Entry<Integer, TileBuilder> entry :
                described.tailMap(cut.size()).entrySet()) {
            TileBuilder draft = entry.getValue();
            plans.add(new Tile.Plan(
                    entry.getKey(), draft.region(tileWidth, tileHeight), draft.details(properties, exists)));
        }
        return plans;
    }

    /** As in Tiled, the picture's real size counts, and not the columns and tile count that the file remembers. */
    private List<Tile.Region> cut(Picture picture) {
        if (tileWidth == 0 || tileHeight == 0) {
            throw tileset.broken("the tileset " + quote(name) + " has no tile size to cut its picture by");
        }
        int columns = Math.max(0, (picture.width() - margin + spacing) / (tileWidth + spacing));
        int rows = Math.max(0, (picture.height() - margin + spacing) / (tileHeight + spacing));
        checkCount((long) columns * rows);
        List<Tile.Region> regions = new ArrayList<>(columns * rows);
        for (int row = 0; row < rows; row++) {
            for (int column = 0; column < columns; column++) {
                int x = margin + column * (tileWidth + spacing);
                int y = margin + row * (tileHeight + spacing);
                regions.add(new Tile.Region(picture, x, y, tileWidth, tileHeight));
            }
        }
        return regions;
    }

    private void checkCount(long tiles) {
        if (tiles > MapLimits.TILES) {
            throw MapLimits.exceeded(
                    tileset.location(), "the tileset " + quote(name) + " has " + tiles + " tiles", MapLimits.TILES);
        }
    }

    private int gap(String key) {
        if (tileset.integer(key, 0) >= 0) {
            return length(key);
        }
        tileset.warn("bad-value", "the tileset " + quote(name) + " has a negative " + key + ", which is ignored");
        return 0;
    }

    private int length(String key) {
        int pixels = tileset.integer(key, 0);
        if (pixels < 0 || pixels > MapLimits.SIDE) {
            throw tileset.broken("the tileset " + quote(name) + " has the impossible " + key + " " + tileset.text(key));
        }
        return pixels;
    }
}
