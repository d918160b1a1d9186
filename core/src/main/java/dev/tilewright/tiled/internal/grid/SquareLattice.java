package dev.tilewright.tiled.internal.grid;

import dev.tilewright.tiled.Box;
import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.Point;
import java.util.List;

/** Rectangles side by side, which is what orthogonal, isometric and oblique maps are on the ground. */
public record SquareLattice(double cellWidth, double cellHeight) implements Lattice {
    @Override
    public double left(int column, int row) {
        return column * cellWidth;
    }

    @Override
    public double top(int column, int row) {
        return row * cellHeight;
    }

    @Override
    public Cell cellAt(double x, double y) {
        return new Cell((int) lastColumn(x), (int) lastRow(y));
    }

    @Override
    public List<Point> outline(int column, int row) {
        return new Box(left(column, row), top(column, row), cellWidth, cellHeight).corners();
    }

    @Override
    public List<Cell> neighbors(int column, int row) {
        return List.of(
                new Cell(column, row - 1),
                new Cell(column + 1, row),
                new Cell(column, row + 1),
                new Cell(column - 1, row));
    }

    @Override
    public double lastColumn(double x) {
        return Math.floor(x / cellWidth);
    }

    @Override
    public double lastRow(double y) {
        return Math.floor(y / cellHeight);
    }

    @Override
    public double firstColumn(double x) {
        return lastColumn(x);
    }

    @Override
    public double firstRow(double y) {
        return lastRow(y);
    }
}
