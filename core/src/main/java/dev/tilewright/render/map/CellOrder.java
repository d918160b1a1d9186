package dev.tilewright.render.map;

import dev.tilewright.tiled.CellRange;
import dev.tilewright.tiled.MapGeometry;
import dev.tilewright.tiled.Orientation;
import dev.tilewright.tiled.RenderOrder;

/**
 * The order in which Tiled draws cells: line by line, and step by step along each. A line is a row, except on
 * isometric maps, where it is a level diagonal, and where columns are staggered, which makes two lines of each row.
 */
final class CellOrder {
    private final boolean isometric;
    private final boolean halvesRows;
    /** Where rows are halved, the parity of the columns that come first. */
    private final int firstParity;

    private final int stepSign;
    private final int lineSign;

    // Up to half a cell, a cell's bottom left corner is at origin + line * perLine + step * perStep.
    private final double originX;
    private final double originY;
    private final double perLineX;
    private final double perLineY;
    private final double perStepX;
    private final double perStepY;

    CellOrder(MapGeometry geometry) {
        Orientation orientation = geometry.orientation();
        boolean staggered = orientation == Orientation.STAGGERED || orientation == Orientation.HEXAGONAL;
        isometric = orientation == Orientation.ISOMETRIC;
        halvesRows = staggered && geometry.staggersColumns();
        firstParity = geometry.staggersEven() ? 1 : 0;
        RenderOrder order = isometric || staggered ? RenderOrder.RIGHT_DOWN : geometry.renderOrder();
        stepSign = order == RenderOrder.LEFT_DOWN || order == RenderOrder.LEFT_UP ? -1 : 1;
        lineSign = order == RenderOrder.RIGHT_UP || order == RenderOrder.LEFT_UP ? -1 : 1;
        originX = geometry.tileLeft(column(0, 0), row(0, 0));
        originY = geometry.tileBottom(column(0, 0), row(0, 0));
        perLineX = (geometry.tileLeft(column(2, 0), row(2, 0)) - originX) / 2;
        perLineY = (geometry.tileBottom(column(2, 0), row(2, 0)) - originY) / 2;
        perStepX = geometry.tileLeft(column(0, 1), row(0, 1)) - originX;
        perStepY = geometry.tileBottom(column(0, 1), row(0, 1)) - originY;
    }

    int column(int line, int step) {
        if (isometric) {
            return step + ((line + 1) >> 1);
        }
        return halvesRows ? 2 * step + ((line + firstParity) & 1) : step * stepSign;
    }

    int row(int line, int step) {
        if (isometric) {
            return (line >> 1) - step;
        }
        return halvesRows ? line >> 1 : line * lineSign;
    }

    int line(int column, int row) {
        if (isometric) {
            return column + row;
        }
        return halvesRows ? 2 * row + ((column + firstParity) & 1) : row * lineSign;
    }

    int step(int column, int row) {
        if (isometric) {
            return (column - row) >> 1;
        }
        return halvesRows ? column >> 1 : column * stepSign;
    }

    /** Sets a span to one that holds a block of cells. */
    void cover(CellRange cells, CellSpan span) {
        span.clear();
        for (int corner = 0; corner < 4 && !cells.isEmpty(); corner++) {
            int column = (corner & 1) == 0 ? cells.column() : cells.endColumn() - 1;
            int row = corner < 2 ? cells.row() : cells.endRow() - 1;
            span.takeIn(line(column, row), step(column, row), halvesRows ? 1 : 0);
        }
    }

    /** Sets a span to one that holds every cell whose bottom left corner is in a rectangle of the screen. */
    void cover(double left, double top, double right, double bottom, CellSpan span) {
        span.clear();
        double area = perStepX * perLineY - perLineX * perStepY;
        if (area == 0) {
            // A skew has flattened the grid to a line, and any cell may be on it.
            span.takeIn(0, 0, CellSpan.FARTHEST);
            return;
        }
        for (int corner = 0; corner < 4; corner++) {
            double x = ((corner & 1) == 0 ? left : right) - originX;
            double y = (corner < 2 ? top : bottom) - originY;
            span.takeIn((perStepX * y - perStepY * x) / area, (perLineY * x - perLineX * y) / area, 0.5);
        }
    }

    /** A range of lines and a range of steps, with both ends included. */
    static final class CellSpan {
        private static final int FARTHEST = 1 << 29;

        int firstLine;
        int lastLine;
        int firstStep;
        int lastStep;

        boolean isEmpty() {
            return firstLine > lastLine || firstStep > lastStep;
        }

        void keepWithin(CellSpan other) {
            firstLine = Math.max(firstLine, other.firstLine);
            lastLine = Math.min(lastLine, other.lastLine);
            firstStep = Math.max(firstStep, other.firstStep);
            lastStep = Math.min(lastStep, other.lastStep);
        }

        private void clear() {
            firstLine = FARTHEST;
            firstStep = FARTHEST;
            lastLine = -FARTHEST;
            lastStep = -FARTHEST;
        }

        private void takeIn(double line, double step, double slack) {
            firstLine = Math.min(firstLine, (int) Math.max(-FARTHEST, Math.ceil(line - slack)));
            lastLine = Math.max(lastLine, (int) Math.min(FARTHEST, Math.floor(line + slack)));
            firstStep = Math.min(firstStep, (int) Math.max(-FARTHEST, Math.ceil(step - slack)));
            lastStep = Math.max(lastStep, (int) Math.min(FARTHEST, Math.floor(step + slack)));
        }
    }
}
