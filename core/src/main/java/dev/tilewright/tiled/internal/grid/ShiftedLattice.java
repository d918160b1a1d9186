package dev.tilewright.tiled.internal.grid;

import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.Point;
import java.util.List;

/** Another lattice, moved to its place in a world. */
public record ShiftedLattice(Lattice cells, double dx, double dy) implements Lattice {
    @Override
    public double cellWidth() {
        return cells.cellWidth();
    }

    @Override
    public double cellHeight() {
        return cells.cellHeight();
    }

    @Override
    public double left(int column, int row) {
        return cells.left(column, row) + dx;
    }

    @Override
    public double top(int column, int row) {
        return cells.top(column, row) + dy;
    }

    @Override
    public Cell cellAt(double x, double y) {
        return cells.cellAt(x - dx, y - dy);
    }

    @Override
    public List<Point> outline(int column, int row) {
        return cells.outline(column, row).stream()
                .map(corner -> new Point(corner.x() + dx, corner.y() + dy))
                .toList();
    }

    @Override
    public List<Cell> neighbors(int column, int row) {
        return cells.neighbors(column, row);
    }

    @Override
    public double lastColumn(double x) {
        return cells.lastColumn(x - dx);
    }

    @Override
    public double lastRow(double y) {
        return cells.lastRow(y - dy);
    }

    @Override
    public double firstColumn(double x) {
        return cells.firstColumn(x - dx);
    }

    @Override
    public double firstRow(double y) {
        return cells.firstRow(y - dy);
    }
}
