package dev.tilewright.render.map;

import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.TileLayer;
import java.util.List;

/** A map's tiles and objects as they are in its file. */
public final class FileContents implements MapContents {
    @Override
    public Cells cells(TileLayer layer) {
        return Cells.of(layer);
    }

    @Override
    public Runnable objects(Layer layer, MapView view) {
        List<MapObject> shown = layer instanceof ObjectLayer objects
                ? view.objects().inOrder(objects).stream()
                        .filter(ObjectPainter::shows)
                        .toList()
                : List.of();
        return () -> {
            for (int i = 0; i < shown.size(); i++) {
                view.objects().draw(shown.get(i));
            }
        };
    }
}
