package dev.tilewright.render.map;

import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.LayerStyle;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.TileLayer;
import java.util.Map;

/** What fills a map's layers: the file's own tiles and objects, or those of a running game. */
public interface MapContents {
    Cells cells(TileLayer layer);

    default LayerStyle style(Layer layer) {
        return layer.style();
    }

    /** The pictures that are drawn in place of others. */
    default Map<Picture, Picture> substitutes() {
        return Map.of();
    }

    /** What {@link MapView#draw} runs for the objects of a layer, once the batch has its offset and style. */
    default Runnable objects(Layer layer, MapView view) {
        return () -> {};
    }
}
