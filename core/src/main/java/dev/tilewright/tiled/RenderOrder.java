package dev.tilewright.tiled;

/** The order in which an orthogonal or oblique map's tiles are drawn, row by row. */
public enum RenderOrder {
    /** From the top left. */
    RIGHT_DOWN,
    /** From the bottom left. */
    RIGHT_UP,
    /** From the top right. */
    LEFT_DOWN,
    /** From the bottom right. */
    LEFT_UP
}
