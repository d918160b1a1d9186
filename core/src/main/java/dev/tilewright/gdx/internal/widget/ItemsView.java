package dev.tilewright.gdx.internal.widget;

import dev.tilewright.game.internal.theme.WidgetStyle;
import dev.tilewright.world.internal.widget.WidgetInstance;
import dev.tilewright.world.internal.widget.WidgetKind;
import dev.tilewright.world.internal.widget.WidgetProperty;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A list or a grid. It has cells only for the rows in sight, and scrolling by whole rows gives them other items, so its
 * cost does not depend on how many there are.
 */
final class ItemsView extends WidgetView {
    private static final int USUAL_ROWS = 8;
    private static final int USUAL_COLUMNS = 8;
    private static final int MOST_CELLS = 4096;

    private int count;
    private int columns = 1;
    private int rowsInSight;
    private int topRow;
    private @Nullable Object marked;

    /** The largest that a cell has wanted to be, so that scrolling does not make it flutter. */
    private double widest;

    private double tallest;
    private int measuredIn;
    private double cellWidth;

    ItemsView(WidgetHost host, WidgetInstance model, @Nullable WidgetView parent) {
        super(host, model, parent);
    }

    @Override
    boolean update() {
        return super.update() || count != model.cells();
    }

    @Override
    void reread() {
        count = model.cells();
        columns = isGrid()
                ? (int) Math.max(
                        1, Math.min(MOST_CELLS, model.number(WidgetProperty.COLUMNS, Math.min(count, USUAL_COLUMNS))))
                : 1;
        rowsInSight = rowsInSight == 0 ? wantedRows() : rowsInSight;
        if (!Objects.equals(marked, model.value()) && model.value() instanceof Double index) {
            int offset = index.intValue() - model.firstIndex();
            topRow = offset >= 0 && offset < count ? topRowShowing(offset) : topRow;
        }
        marked = model.value();
        bindCells();
    }

    @Override
    void measureContent() {
        if (measuredIn != host.generation) {
            measuredIn = host.generation;
            widest = 0;
            tallest = 0;
        }
        for (WidgetView cell : children) {
            cell.measure();
            widest = Math.max(widest, cell.box.prefWidth);
        }
        double wanted = isGrid() ? model.number(WidgetProperty.CELL, widest) : widest;
        box.prefWidth = columns * (wanted + style().gap) - style().gap + 2 * style().padding;
        box.minWidth = isGrid() ? box.prefWidth : 0.7 * box.prefWidth;
    }

    @Override
    void fitContent() {
        cellWidth = Math.max(1, Math.floor((width - 2 * style().padding + style().gap) / columns - style().gap));
        cellWidth = isGrid() ? Math.min(cellWidth, model.number(WidgetProperty.CELL, widest)) : cellWidth;
        tallest = isGrid() ? 0 : tallest;
        for (WidgetView cell : children) {
            cell.fit(cellWidth);
            tallest = Math.max(tallest, cell.box.prefHeight);
        }
        box.prefHeight = heightOf(wantedRows());
        box.minHeight = heightOf(Math.min(wantedRows(), 2));
    }

    @Override
    void placeContent() {
        double gap = style().gap;
        int fitting = (int) Math.max(
                1,
                Math.min(
                        Math.floorDiv(MOST_CELLS, columns),
                        (height - 2 * style().padding + gap + 0.01) / (cellHeight() + gap)));
        if (fitting != rowsInSight) {
            rowsInSight = fitting;
            marked = null;
            invalidate();
        }
        double spare = width - 2 * style().padding - columns * (cellWidth + gap) + gap;
        for (int i = 0; i < children.size(); i++) {
            int row = i / columns;
            double fromStart =
                    style().padding + Math.floor(spare * style().alignOr(0.5)) + i % columns * (cellWidth + gap);
            children.get(i)
                    .place(
                            leftOf(fromStart, cellWidth),
                            y + style().padding + row * (cellHeight() + gap),
                            cellHeight());
        }
    }

    @Override
    void drawContent(WidgetStyle style) {
        for (int i = 0; i < children.size(); i++) {
            children.get(i).draw();
        }
        if (overflows()) {
            host.drawScrollBar(barLeft(), y, height, (double) topRow / rows(), (double) rowsInSight / rows());
        }
    }

    @Override
    @Nullable
    WidgetView at(double pointX, double pointY) {
        if (visible && isOnBar(pointX) && pointY >= y && pointY < y + height) {
            return this;
        }
        // An item that is dropped between two slots goes into one of them.
        WidgetView found = super.at(pointX, pointY);
        for (int corner = 0; found == this && corner < 4; corner++) {
            double reach = style().gap / 2;
            WidgetView near =
                    super.at(pointX + (corner % 2 == 0 ? -reach : reach), pointY + (corner < 2 ? -reach : reach));
            found = near == null ? this : near;
        }
        return found;
    }

    @Override
    boolean scroll(int notches) {
        return scrollTo(topRow + notches * Math.max(1, Math.min(3, rowsInSight / 3)));
    }

    @Override
    boolean dragScrollBar(double fromX, double pointerY) {
        return isOnBar(fromX) && scrollTo((int) Math.rint((pointerY - y) / height * rows() - rowsInSight / 2.0));
    }

    /** The cell that a move leads to from another, scrolled into sight; null if it leads out. */
    @Nullable
    WidgetView next(WidgetView cell, UiAction action) {
        int from = cell.model.index() - model.firstIndex();
        int column = from % columns + (host.mirrored ? -action.dx() : action.dx());
        int to =
                switch (action) {
                    case UP -> from - columns;
                    case DOWN -> from / columns < rows() - 1 ? Math.min(count - 1, from + columns) : -1;
                    case LEFT, RIGHT -> column >= 0 && column < columns ? from - from % columns + column : -1;
                    case PAGE_UP -> overflows() ? Math.max(0, from - rowsInSight * columns) : -1;
                    case PAGE_DOWN -> overflows() ? Math.min(count - 1, from + rowsInSight * columns) : -1;
                    case HOME -> 0;
                    case END -> count - 1;
                    default -> -1;
                };
        if (to < 0 || to >= count) {
            return null;
        }
        scrollTo(topRowShowing(to));
        return children.get(to - topRow * columns);
    }

    private boolean scrollTo(int row) {
        if (overflows() && row != topRow) {
            topRow = row;
            bindCells();
            invalidate();
        }
        return overflows();
    }

    private void bindCells() {
        topRow = Math.max(0, Math.min(topRow, rows() - rowsInSight));
        int cells = Math.min(count - topRow * columns, rowsInSight * columns);
        while (children.size() > cells) {
            children.remove(children.size() - 1).visible = false;
        }
        while (children.size() < cells) {
            children.add(of(host, model.cell(1), this));
        }
        for (int i = 0; i < cells; i++) {
            children.get(i).model.moveTo(model.firstIndex() + topRow * columns + i);
        }
    }

    private int topRowShowing(int offset) {
        int row = offset / columns;
        return Math.min(row, Math.max(topRow, row - rowsInSight + 1));
    }

    private int rows() {
        return (count + columns - 1) / columns;
    }

    private int wantedRows() {
        return (int) Math.max(
                1,
                Math.min(
                        Math.floorDiv(MOST_CELLS, columns),
                        model.number(WidgetProperty.ROWS, Math.min(rows(), USUAL_ROWS))));
    }

    private double cellHeight() {
        return Math.max(
                1,
                isGrid()
                        ? Math.max(cellWidth, tallest)
                        : model.number(
                                WidgetProperty.CELL,
                                Math.max(tallest, style().text.size())));
    }

    private double heightOf(int rows) {
        return rows * (cellHeight() + style().gap) - style().gap + 2 * style().padding;
    }

    private double barLeft() {
        return leftOf(width + host.theme.line, host.scrollBarWidth());
    }

    private boolean isOnBar(double pointX) {
        return overflows() && host.isOnScrollBar(barLeft(), pointX);
    }

    private boolean overflows() {
        return rows() > rowsInSight;
    }

    private boolean isGrid() {
        return model.node.kind() == WidgetKind.GRID;
    }
}
