package dev.tilewright.render.gl;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Items of one or more quads, which are made in one order and drawn in another. Shuffling them as plain numbers is
 * several times as fast as visiting their owners in a sorted order, which misses the processor's cache at every step.
 */
public final class SortedQuads {
    /** An item is the number of a page and an upright quad, or this and a range of the other quads. */
    private static final int RANGE = -1;

    private static final int INTS_PER_ITEM = 8;

    private final QuadBatch batch;
    private final Quads quads;
    private final List<AtlasPage> uprightPages = new ArrayList<>();
    private int[] items = new int[0];
    private int[] spare = items;
    private int length;
    private int closed;

    /** That of each of the other quads. */
    private AtlasPage[] pages = new AtlasPage[0];

    public SortedQuads(QuadBatch batch) {
        this.batch = batch;
        quads = batch.newQuads();
    }

    /** Starts afresh. The batch must look where it does now whenever an item is drawn. */
    public void clear() {
        quads.clear(batch.left(), batch.top());
        uprightPages.clear();
        length = 0;
        closed = 0;
    }

    /** Where to add the quads of the next item. */
    public Quads quads() {
        return quads;
    }

    /** Makes an item of the quads that were added since the last, if there are any or not. Items count from 0. */
    public void closeItem() {
        int at = next();
        items[at] = RANGE;
        items[at + 1] = closed;
        closed = quads.size();
        items[at + 2] = closed;
    }

    /**
     * Makes an item of a rectangle of a picture between two corners, in a quarter of the room, or returns false if it is
     * not all in one texture.
     */
    public boolean addUpright(
            Image image, int x, int y, int width, int height, double x1, double y1, double x2, double y2, int argb) {
        AtlasRegion patch = image.patches[0];
        if ((x | y) < 0 || width <= 0 || height <= 0 || width > patch.width() - x || height > patch.height() - y) {
            return false;
        }
        int page = uprightPages.indexOf(patch.page());
        if (page < 0) {
            page = uprightPages.size();
            uprightPages.add(patch.page());
        }
        int at = next();
        int[] out = items;
        out[at] = page;
        out[at + 1] = Float.floatToRawIntBits((float) (x1 - quads.originX));
        out[at + 2] = Float.floatToRawIntBits((float) (y1 - quads.originY));
        out[at + 3] = Float.floatToRawIntBits((float) (x2 - quads.originX));
        out[at + 4] = Float.floatToRawIntBits((float) (y2 - quads.originY));
        out[at + 5] = (patch.y() + y) << 16 | (patch.x() + x);
        out[at + 6] = (patch.y() + y + height) << 16 | (patch.x() + x + width);
        out[at + 7] = Colors.packed(argb);
        return true;
    }

    /** Puts the items in the order of these numbers, and comes between adding and drawing. */
    public void arrange(int[] order) {
        int[] from = items;
        items = spare.length == from.length ? spare : new int[from.length];
        spare = from;
        // A loop that does nothing else, so that the processor fetches many at once.
        for (int at = 0; at < length; at += INTS_PER_ITEM) {
            System.arraycopy(from, order[at / INTS_PER_ITEM] * INTS_PER_ITEM, items, at, INTS_PER_ITEM);
        }
        if (pages.length < quads.size()) {
            pages = new AtlasPage[2 * quads.size()];
        }
        for (int run = 0, first = 0; run < quads.runs.size(); first += quads.runs.length(run++)) {
            Arrays.fill(pages, first, first + quads.runs.length(run), quads.runs.page(run));
        }
    }

    /** Draws an item, and says whether it has any quad. */
    public boolean draw(int item) {
        int at = item * INTS_PER_ITEM;
        if (items[at] != RANGE) {
            batch.quads().addUpright(uprightPages.get(items[at]), items, at + 1);
            return true;
        }
        for (int quad = items[at + 1]; quad < items[at + 2]; quad++) {
            batch.quads().copy(quads, quad, pages[quad]);
        }
        return items[at + 1] < items[at + 2];
    }

    private int next() {
        if (length == items.length) {
            items = Arrays.copyOf(items, Math.max(64 * INTS_PER_ITEM, 2 * length));
        }
        length += INTS_PER_ITEM;
        return length - INTS_PER_ITEM;
    }
}
