package dev.tilewright.render.map;

import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.TileLayer;

/** What fills a map's layers: the file's own tiles and objects, or those of a running game. */
public interface Contents {
    Cells cells(TileLayer layer);

    /** What draws the layer's objects each frame, once the painter has the layer's offset and style. */
    Runnable objects(ObjectLayer layer, MapView view);
}
