package dev.tilewright.tiled;

import java.util.Locale;

/** The shape of a map's grid. */
public enum Orientation {
    /** Rectangles. */
    ORTHOGONAL,
    /** Diamonds that make up a diamond. */
    ISOMETRIC,
    /** Diamonds in shifted rows or columns that make up a rectangle. */
    STAGGERED,
    /** Hexagons. */
    HEXAGONAL,
    /** Skewed rectangles. */
    OBLIQUE;

    /** The anchor of tile objects whose tileset chooses none. */
    public Alignment tileAnchor() {
        return this == ISOMETRIC ? Alignment.BOTTOM : Alignment.BOTTOM_LEFT;
    }

    /** The name as Tiled writes it. */
    @Override
    public String toString() {
        return name().toLowerCase(Locale.ROOT);
    }
}
