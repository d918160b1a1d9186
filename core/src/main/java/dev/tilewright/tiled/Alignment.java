package dev.tilewright.tiled;

/** A point of a box, by which the box is placed and around which it turns. */
public enum Alignment {
    /** The top left corner. */
    TOP_LEFT(0, 0),
    /** The middle of the top edge. */
    TOP(0.5, 0),
    /** The top right corner. */
    TOP_RIGHT(1, 0),
    /** The middle of the left edge. */
    LEFT(0, 0.5),
    /** The centre. */
    CENTER(0.5, 0.5),
    /** The middle of the right edge. */
    RIGHT(1, 0.5),
    /** The bottom left corner. */
    BOTTOM_LEFT(0, 1),
    /** The middle of the bottom edge. */
    BOTTOM(0.5, 1),
    /** The bottom right corner. */
    BOTTOM_RIGHT(1, 1);

    private final double x;
    private final double y;

    Alignment(double x, double y) {
        this.x = x;
        this.y = y;
    }

    /** The point's distance from the left edge, as a share of the width. */
    public double x() {
        return x;
    }

    /** The point's distance from the top edge, as a share of the height. */
    public double y() {
        return y;
    }
}
