package dev.tilewright.desktop.inspect;

import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.ImageLayer;
import dev.tilewright.tiled.Layer;
import dev.tilewright.tiled.ObjectLayer;
import dev.tilewright.tiled.Shape;
import dev.tilewright.tiled.TileLayer;
import java.util.Locale;

/** How the model's values are spelled for people and for tools alike. */
final class ValueNames {
    private ValueNames() {}

    /** A number with no fraction if it is whole. */
    static String number(double value) {
        return value == Math.rint(value) && Math.abs(value) < 1e15
                ? Long.toString((long) value)
                : Double.toString(value);
    }

    static String kind(Layer layer) {
        if (layer instanceof TileLayer) {
            return "tile";
        } else if (layer instanceof ObjectLayer) {
            return "object";
        }
        return layer instanceof ImageLayer ? "image" : "group";
    }

    static String kind(Shape shape) {
        if (shape instanceof Shape.TileImage) {
            return "tile";
        }
        return shape instanceof Shape.Marker
                ? "point"
                : shape.getClass().getSimpleName().toLowerCase(Locale.ROOT);
    }

    /** How many of a layer's cells hold a tile. */
    static long tileCount(TileLayer layer) {
        long count = 0;
        for (CellRange chunk : layer.chunks()) {
            for (int row = chunk.row(); row < chunk.endRow(); row++) {
                for (int column = chunk.column(); column < chunk.endColumn(); column++) {
                    count += Gid.number(layer.gid(column, row)) == 0 ? 0 : 1;
                }
            }
        }
        return count;
    }
}
