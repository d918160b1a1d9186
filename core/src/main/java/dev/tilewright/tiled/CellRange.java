package dev.tilewright.tiled;

/** A block of cells, given by its first column and row and its size. */
public record CellRange(int column, int row, int width, int height) {
    /** No cells. */
    public static final CellRange EMPTY = new CellRange(0, 0, 0, 0);

    /** The column after the last. */
    public int endColumn() {
        return column + width;
    }

    /** The row after the last. */
    public int endRow() {
        return row + height;
    }

    /** Whether there are no cells. */
    public boolean isEmpty() {
        return width <= 0 || height <= 0;
    }

    /** Whether the cell is one of these. */
    public boolean contains(int cellColumn, int cellRow) {
        return cellColumn >= column && cellColumn < endColumn() && cellRow >= row && cellRow < endRow();
    }

    /** The smallest block that holds both. */
    public CellRange union(CellRange other) {
        if (isEmpty() || other.isEmpty()) {
            return isEmpty() ? other : this;
        }
        int left = Math.min(column, other.column);
        int top = Math.min(row, other.row);
        return new CellRange(
                left, top, Math.max(endColumn(), other.endColumn()) - left, Math.max(endRow(), other.endRow()) - top);
    }

    /** The cells that are in both. */
    public CellRange intersection(CellRange other) {
        int left = Math.max(column, other.column);
        int top = Math.max(row, other.row);
        int right = Math.min(endColumn(), other.endColumn());
        int bottom = Math.min(endRow(), other.endRow());
        return right <= left || bottom <= top ? EMPTY : new CellRange(left, top, right - left, bottom - top);
    }
}
