package dev.tilewright.world.internal.view;

import org.jspecify.annotations.Nullable;

/**
 * A camera's part of the screen.
 *
 * @param split whether it is a share of a split screen, and not a picture in the picture
 */
public record ViewArea(int left, int top, int width, int height, boolean split) {
    public static final int MOST_SPLITS = 4;

    /** The black line between two views. */
    private static final int GAP = 2;

    /** One of so many shares of a screen: two side by side, and three or four in two rows. Null is all of it. */
    public static @Nullable ViewArea ofSplit(int index, int count, int width, int height) {
        if (count == 1) {
            return null;
        }
        int columns = count == 2 && height > width ? 1 : 2;
        int rows = (count + columns - 1) / columns;
        int across = index == count - 1 && index % columns == 0 ? width : (width - GAP * (columns - 1)) / columns;
        int down = (height - GAP * (rows - 1)) / rows;
        return new ViewArea(index % columns * (width - across), index / columns * (height - down), across, down, true);
    }

    public boolean contains(double x, double y) {
        return x >= left && y >= top && x < left + width && y < top + height;
    }
}
