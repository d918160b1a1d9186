package dev.tilewright.world.internal.navigation;

import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.internal.sim.EntityState;

/** The points that routes go through: one of them, and the steps from it to the next. */
record NavigationGrid(double x, double y, double width, double height) {
    /** From the middle of a cell to those of its neighbours, but on a square grid a box that needs two cells is centred between them. */
    static NavigationGrid of(EntityState walker) {
        MapGeometry geometry = walker.map.tileMap().geometry();
        Box box = walker.collider().box();
        Box cell = geometry.cellBox(0, 0);
        if (geometry.orientation() != Orientation.STAGGERED && geometry.orientation() != Orientation.HEXAGONAL) {
            return new NavigationGrid(
                    Math.max(1, Math.ceil(box.width() / cell.width())) % 2 * cell.width() / 2,
                    Math.max(1, Math.ceil(box.height() / cell.height())) % 2 * cell.height() / 2,
                    cell.width(),
                    cell.height());
        }
        Point origin = geometry.cellCenter(0, 0);
        return new NavigationGrid(
                origin.x(),
                origin.y(),
                (geometry.cellCenter(2, 0).x() - origin.x()) / (geometry.staggersColumns() ? 2 : 4),
                (geometry.cellCenter(0, 2).y() - origin.y()) / (geometry.staggersColumns() ? 4 : 2));
    }

    /** One number for a column and a row, which hashes well. */
    static long key(long column, long row) {
        return row * 0x19e3779b1L + column;
    }

    /** Half steps find the gaps that are off the grid. */
    NavigationGrid halved() {
        return new NavigationGrid(x, y, width / 2, height / 2);
    }

    long column(double atX) {
        return Math.round((atX - x) / width);
    }

    long row(double atY) {
        return Math.round((atY - y) / height);
    }

    double xOf(long column) {
        return x + column * width;
    }

    double yOf(long row) {
        return y + row * height;
    }
}
