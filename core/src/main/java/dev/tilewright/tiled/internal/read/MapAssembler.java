package dev.tilewright.tiled.internal.read;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Point;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.RenderOrder;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.internal.MapLimits;
import dev.tilewright.tiled.internal.cells.MapCells;
import dev.tilewright.tiled.internal.syntax.Element;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Reads one {@code map} element. */
final class MapAssembler {
    private final FileContext origin;
    private final Element map;

    MapAssembler(FileContext origin, Element map) {
        this.origin = origin;
        this.map = map;
    }

    TileMap read() {
        MapGeometry geometry = geometry();
        MapTiles tiles = new MapTiles();
        PropertyReader properties = new PropertyReader(origin, false);
        LayerReader layerReader = new LayerReader(origin, map, geometry, tiles);
        List<Supplier<Layer>> layers = new ArrayList<>();
        Properties own = Properties.EMPTY;
        for (Element child = map.next(); child != null; child = map.next()) {
            switch (child.name()) {
                case "tileset" -> tiles.add(origin, child);
                case "properties" -> own = own.with(properties.read(child));
                default -> layerReader.read(child, LayerStyle.PLAIN, layers);
            }
        }
        String type = map.text("class");
        TileMap.Header header = new TileMap.Header(
                origin.file,
                type,
                properties.withClass(type, "map", own),
                map.markedColor("backgroundcolor", Color.UNSET),
                new Point(map.number("parallaxoriginx", 0), map.number("parallaxoriginy", 0)));
        return new TileMap(header, geometry, tiles.table(), layerReader.finish(layers), origin.sources);
    }

    private MapGeometry geometry() {
        Orientation orientation = map.choice("orientation", Orientation.values());
        if (orientation == null) {
            throw map.broken("the map has the unknown orientation " + quote(map.text("orientation"))
                    + "; it must be one of " + Arrays.toString(Orientation.values()));
        }
        boolean infinite = map.flag("infinite", false);
        CellRange size = MapCells.range(map, "the map", 0, 0, map.integer("width", 0), map.integer("height", 0));
        long cells = (long) size.width() * size.height();
        if (!infinite && cells > MapLimits.CELLS) {
            String what = "the map is " + size.width() + "×" + size.height() + ", which is " + cells + " cells";
            throw MapLimits.exceeded(map.location(), what, MapLimits.CELLS);
        }
        return new MapGeometry(new MapGeometry.Grid(
                orientation,
                size.width(),
                size.height(),
                pixels("tilewidth", 1),
                pixels("tileheight", 1),
                infinite,
                Objects.requireNonNullElse(map.choice("renderorder", RenderOrder.values()), RenderOrder.RIGHT_DOWN),
                orientation == Orientation.HEXAGONAL ? pixels("hexsidelength", -MapLimits.SIDE) : 0,
                map.text("staggeraxis").equals("x"),
                map.text("staggerindex").equals("even"),
                map.number("skewx", 0),
                map.number("skewy", 0)));
    }

    private int pixels(String key, int least) {
        int pixels = map.integer(key, 0);
        if (pixels < least || pixels > MapLimits.SIDE) {
            throw map.broken("the map needs a " + key + " from " + least + " to " + MapLimits.SIDE + ", not "
                    + quote(map.text(key)));
        }
        return pixels;
    }
}
