package dev.tilewright.tiled.internal.read;

import dev.tilewright.tiled.BlendMode;
import dev.tilewright.tiled.Color;
import dev.tilewright.tiled.GroupLayer;
import dev.tilewright.tiled.ImageLayer;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.TileLayer;
import dev.tilewright.tiled.internal.MapLimits;
import dev.tilewright.tiled.internal.cells.CellReader;
import dev.tilewright.tiled.internal.cells.MapCells;
import dev.tilewright.tiled.internal.grid.CellGrid;
import dev.tilewright.tiled.internal.syntax.Element;
import dev.tilewright.tiled.internal.syntax.LineFinder;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Reads one map's layers, and numbers the layers and objects of files from before Tiled had ids. */
final class LayerReader {
    /** From here on, counting the rest of the objects costs little beside making them. */
    private static final int SUSPICIOUSLY_MANY = MapLimits.OBJECTS / 4;

    private final FileContext origin;
    private final MapGeometry geometry;
    private final MapTiles tiles;
    private final PropertyReader properties;
    private final ObjectReader objects;
    private final MapCells cells = new MapCells();
    private final Ids layerIds;
    private final Ids objectIds;
    private int layerCount;
    private int objectCount;

    LayerReader(FileContext origin, Element map, MapGeometry geometry, MapTiles tiles) {
        this.origin = origin;
        this.geometry = geometry;
        this.tiles = tiles;
        this.properties = new PropertyReader(origin, false);
        this.objects = new ObjectReader(origin, tiles);
        this.layerIds = new Ids(map.integer("nextlayerid", 1));
        this.objectIds = new Ids(map.integer("nextobjectid", 1));
    }

    /** Adds the layer that an element is, if it is one, to be made by {@link #finish}. */
    void read(Element element, LayerStyle group, List<Supplier<Layer>> into) {
        switch (element.name()) {
            case "layer" -> into.add(tileLayer(new LayerDraft(element, group)));
            case "objectgroup" -> into.add(objectLayer(new LayerDraft(element, group)));
            case "imagelayer" -> into.add(imageLayer(new LayerDraft(element, group)));
            case "group" -> into.add(groupLayer(new LayerDraft(element, group)));
            default -> {}
        }
    }

    /** Makes the layers, once the whole file has been read. */
    List<Layer> finish(List<Supplier<Layer>> layers) {
        cells.unpack();
        return made(layers);
    }

    private Supplier<Layer> tileLayer(LayerDraft draft) {
        CellReader reader = cells.add(draft.element, geometry);
        for (Element child = draft.next(); child != null; child = draft.next()) {
            if (child.name().equals("data")) {
                reader.read(child);
            }
        }
        cells.unpackEarly(reader);
        return () -> {
            CellGrid grid = reader.finish();
            tiles.check(draft.element, grid);
            return new TileLayer(draft.header(), grid);
        };
    }

    private Supplier<Layer> objectLayer(LayerDraft draft) {
        List<MapObject> read = new ArrayList<>();
        for (Element child = draft.next(); child != null; child = draft.next()) {
            if (child.name().equals("object")) {
                read.add(objects.read(
                        child, objectId(child), geometry.orientation(), geometry.tileWidth(), geometry.tileHeight()));
            }
        }
        return () -> new ObjectLayer(
                draft.header(), read, !draft.element.text("draworder").equals("index"));
    }

    private int objectId(Element object) {
        countObject(object);
        int id = object.integer("id", 0);
        if (id > 0 && objectIds.isTaken(id)) {
            object.warn(
                    "duplicate-id", "an earlier object has the id " + id + " too; cut and paste one of them in Tiled");
        }
        return objectIds.take(id);
    }

    private void countObject(Element object) {
        int oneTooMany = MapLimits.OBJECTS + 1;
        int line = ++objectCount == oneTooMany ? object.location().line() : 0;
        if (objectCount == SUSPICIOUSLY_MANY && object.isXml()) {
            line = LineFinder.lineOfElement(origin.file, "object", oneTooMany);
        }
        if (line > 0) {
            throw MapLimits.exceeded(
                    origin.file.at(line), "the map has at least " + oneTooMany + " objects", MapLimits.OBJECTS);
        }
    }

    private Supplier<Layer> imageLayer(LayerDraft draft) {
        Picture picture = null;
        for (Element child = draft.next(); child != null; child = draft.next()) {
            if (child.name().equals("image")) {
                picture = PictureReader.read(origin, child);
            }
        }
        Element layer = draft.element;
        Layer made =
                new ImageLayer(draft.header(), picture, layer.flag("repeatx", false), layer.flag("repeaty", false));
        return () -> made;
    }

    private Supplier<Layer> groupLayer(LayerDraft draft) {
        List<Supplier<Layer>> layers = new ArrayList<>();
        for (Element child = draft.next(); child != null; child = draft.next()) {
            read(child, draft.style, layers);
        }
        return () -> new GroupLayer(draft.header(), made(layers));
    }

    private static List<Layer> made(List<Supplier<Layer>> layers) {
        List<Layer> made = new ArrayList<>();
        for (Supplier<Layer> layer : layers) {
            made.add(layer.get());
        }
        return made;
    }

    private static LayerStyle styleOf(Element layer) {
        // Before Tiled 0.15, an image layer was placed by its x and y. An offsety alone does not count.
        boolean oldImage = layer.isXml() && layer.name().equals("imagelayer") && layer.attribute("offsetx") == null;
        return new LayerStyle(
                layer.flag("visible", true),
                Math.max(0, Math.min(1, layer.number("opacity", 1))),
                layer.markedColor("tintcolor", Color.WHITE),
                layer.number(oldImage ? "x" : "offsetx", 0),
                layer.number(oldImage ? "y" : "offsety", 0),
                layer.number("parallaxx", 1),
                layer.number("parallaxy", 1),
                Objects.requireNonNullElse(layer.choice("mode", BlendMode.values()), BlendMode.NORMAL));
    }

    /** What all layers have, gathered while a layer's other children are read. */
    private final class LayerDraft {
        final Element element;
        final LayerStyle style;
        private final LayerStyle ownStyle;
        private final int id;
        private Properties own = Properties.EMPTY;

        LayerDraft(Element element, LayerStyle group) {
            if (++layerCount > MapLimits.LAYERS) {
                throw MapLimits.exceeded(
                        element.location(), "the map has at least " + layerCount + " layers", MapLimits.LAYERS);
            }
            this.element = element;
            this.ownStyle = styleOf(element);
            this.style = ownStyle.within(group);
            int written = element.integer("id", 0);
            this.id = layerIds.take(layerIds.isTaken(written) ? 0 : written);
        }

        /** The next child that is not the layer's properties. */
        @Nullable
        Element next() {
            Element child = element.next();
            for (; child != null && child.name().equals("properties"); child = element.next()) {
                own = own.with(properties.read(child));
            }
            return child;
        }

        Layer.Header header() {
            String type = element.text("class");
            return new Layer.Header(
                    id,
                    element.text("name"),
                    type,
                    ownStyle,
                    style,
                    properties.withClass(type, "layer", own),
                    element.location());
        }
    }

    private static final class Ids {
        private final Set<Integer> taken = new HashSet<>();
        private int next;

        Ids(int next) {
            this.next = next;
        }

        boolean isTaken(int id) {
            return taken.contains(id);
        }

        /** The id as written, or a free one if there is none. */
        int take(int written) {
            int id = written;
            while (written <= 0 && (id <= 0 || isTaken(id))) {
                next = Math.max(1, next);
                id = next++;
            }
            taken.add(id);
            return id;
        }
    }
}
