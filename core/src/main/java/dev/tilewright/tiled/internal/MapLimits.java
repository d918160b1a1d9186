package dev.tilewright.tiled.internal;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;

/** What the reader refuses. Each is above anything that people make, and docs/level-design.md lists them. */
public final class MapLimits {
    public static final int FILE_BYTES = 1 << 29;

    /** The characters of a tag, a comment or a text. Tile data and embedded pictures may be longer. */
    public static final int VALUE = 1 << 23;

    /** In all tile layers of a map. At four bytes a cell, this also limits what compressed data may unpack to. */
    public static final int CELLS = 1 << 27;

    /** The width or height of a map, a layer or a chunk, in cells, and of a tile, in pixels. */
    public static final int SIDE = 1 << 20;

    /** How many cells from the origin a chunk may lie. */
    public static final int REACH = 1 << 28;

    public static final int LAYERS = 1 << 16;

    public static final int OBJECTS = 1_000_000;

    /** In one tileset. */
    public static final int TILES = 1 << 20;

    public static final int PICTURE_SIDE = 1 << 17;
    public static final int PICTURE_PIXELS = 1 << 28;

    /** Of XML elements, and of JSON arrays and objects. */
    public static final int NESTING = 256;

    /** Of templates that name templates, and of classes whose members are classes. */
    public static final int CHAIN = 32;

    /** The members of a class, with those of the classes inside it. */
    public static final int MEMBERS = 100_000;

    private MapLimits() {}

    /** The bytes that a map may take. Going on until the heap is full would only end the same way, much later. */
    public static long room() {
        return Runtime.getRuntime().maxMemory() / 3 * 2;
    }

    /** The error for things that are past the {@link #room()}. */
    public static ProblemException outOfRoom(Location location, String things) {
        return new ProblemException(
                "too-large",
                location,
                things + " take more than the limit of " + (room() >> 20)
                        + " MB, which is two thirds of Java's memory; raise that with -Xmx");
    }

    /** The error for something past a limit. {@code what} reads on with ", but the limit is". */
    public static ProblemException exceeded(Location location, String what, long limit) {
        return new ProblemException("too-large", location, what + ", but the limit is " + limit);
    }
}
