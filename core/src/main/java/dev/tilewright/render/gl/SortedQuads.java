package dev.tilewright.render.gl;

import java.util.Arrays;

/**
 * Quads that are made in one order and drawn in another. Shuffling them as plain numbers is several times as fast as
 * visiting their owners in a sorted order, which misses the processor's cache at every step.
 */
public final class SortedQuads {
    /** What {@link #add} returns for a picture that is not one quad. */
    public static final int NONE = -1;

    private final QuadBatch painter;
    private final Quads quads;
    private AtlasPage[] pages = new AtlasPage[64];
    private int size;

    public SortedQuads(QuadBatch painter) {
        this.painter = painter;
        quads = painter.newQuads();
    }

    /** Starts afresh. The painter must look where it does now until the last quad is drawn. */
    public void clear() {
        quads.clear(painter.left(), painter.top());
        size = 0;
    }

    /** Keeps a rectangle of a picture, multiplied by a colour, and returns its number. */
    public int add(Image image, int x, int y, int width, int height, QuadTransform at, int argb) {
        if (image.patches.length > 1) {
            return NONE;
        }
        int before = quads.length;
        quads.add(image, x, y, width, height, at, argb);
        if (quads.length == before) {
            return NONE;
        }
        if (size == pages.length) {
            pages = Arrays.copyOf(pages, size * 2);
        }
        pages[size] = image.patches[0].page();
        return size++;
    }

    public void draw(int number) {
        painter.quads().copy(quads, number, pages[number]);
    }
}
