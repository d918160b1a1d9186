package dev.tilewright.tiled.internal.grid;

import dev.tilewright.tiled.Cell;
import dev.tilewright.tiled.Point;
import java.util.List;

/** How cells lie on the ground. */
public sealed interface Lattice permits SquareLattice, ShiftedLattice, StaggeredLattice {
    double cellWidth();

    double cellHeight();

    /** The left edge of the box around a cell. */
    double left(int column, int row);

    /** The top edge of the box around a cell. */
    double top(int column, int row);

    Cell cellAt(double x, double y);

    List<Point> outline(int column, int row);

    List<Cell> neighbors(int column, int row);

    /** The last column that starts at or before x. */
    double lastColumn(double x);

    /** The last row that starts at or before y. */
    double lastRow(double y);

    /** The first column that ends after x. */
    double firstColumn(double x);

    /** The first row that ends after y. */
    double firstRow(double y);
}
