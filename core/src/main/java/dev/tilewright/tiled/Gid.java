package dev.tilewright.tiled;

/** Tiled's global tile ids: a tile's number in a map, with four flags in the top bits. 0 is no tile. */
public final class Gid {
    /** The tile is mirrored left to right. */
    public static final int FLIPPED_HORIZONTALLY = 0x80000000;

    /** The tile is mirrored top to bottom. */
    public static final int FLIPPED_VERTICALLY = 0x40000000;

    /** The tile's x and y are swapped before the other flips. On a hexagonal map it is turned by 60° instead. */
    public static final int FLIPPED_DIAGONALLY = 0x20000000;

    /** On a hexagonal map, the tile is turned by 120°. */
    public static final int ROTATED_120 = 0x10000000;

    private static final int FLAGS = 0xf0000000;

    private Gid() {}

    /** The tile's number without the flags. */
    public static int number(int gid) {
        return gid & ~FLAGS;
    }

    /** The flags without the tile's number. */
    public static int flags(int gid) {
        return gid & FLAGS;
    }
}
