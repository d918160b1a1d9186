package dev.tilewright.render.map;

import dev.tilewright.render.gl.Colors;
import dev.tilewright.render.gl.Painter;
import dev.tilewright.render.gl.Placement;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.Tile;
import dev.tilewright.tiled.TileLayer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** A map's tiles and objects as they are in its file. Of the objects, tiles and text show, and shapes do not. */
public final class FileContents implements Contents {
    @Override
    public Cells cells(TileLayer layer) {
        return Cells.of(layer);
    }

    @Override
    public Runnable objects(ObjectLayer layer, MapView view) {
        List<MapObject> objects = new ArrayList<>(layer.objects());
        objects.removeIf(object -> !object.visible());
        if (layer.topDown()) {
            MapGeometry geometry = view.map().geometry();
            objects.sort(Comparator.comparingDouble(object -> geometry.screenY(object.x(), object.y())));
        }
        return () -> objects.forEach(object -> draw(object, view));
    }

    private static void draw(MapObject object, MapView view) {
        MapGeometry geometry = view.map().geometry();
        double x = geometry.screenX(object.x(), object.y());
        double y = geometry.screenY(object.x(), object.y());
        double width = object.width();
        double height = object.height();
        if (object.shape() instanceof Shape.Text text) {
            view.texts().draw(text, x, y, width, height, object.rotation(), object.opacity());
        } else if (object.shape() instanceof Shape.TileImage image) {
            Tile frame = image.tile() == null ? null : view.animation().frameOf(image.tile());
            double left = x - object.anchor().x() * width;
            double top = y - object.anchor().y() * height;
            Placement at = view.tiles()
                    .place(frame, image.flags(), left, top, width, height)
                    .rotate(x, y, object.rotation());
            Painter painter = view.painter();
            if (painter.sees(at)) {
                view.tiles().add(painter.quads(), frame, at, Colors.fade(Colors.WHITE, object.opacity()));
            }
        }
    }
}
