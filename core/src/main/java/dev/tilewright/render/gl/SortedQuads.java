package dev.tilewright.render.gl;

import com.badlogic.gdx.utils.Array;
import java.util.Arrays;

/**
 * Items of one or more quads, which are made in one order and drawn in another. Shuffling them as plain numbers is
 * several times as fast as visiting their owners in a sorted order, which misses the processor's cache at every step.
 */
public final class SortedQuads {
    /** An item is twice the number of a page, plus 1 if it is aligned, and an upright quad; or this and a range of the other quads. */
    private static final int RANGE = -1;

    private static final int INTS_PER_ITEM = 8;

    /** So many upright quads are handed to the batch at once. */
    private static final int LONGEST_RUN = 256;

    private final QuadBatch batch;
    private final Quads quads;
    private final Array<AtlasPage> uprightPages = new Array<>(AtlasPage[]::new);
    private int[] items = new int[0];
    private int[] order = items;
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
        quads.clear(batch.left(), batch.top(), batch.scale());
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
     * Makes an item of a rectangle of a picture between two corners, in less room, or returns false if it is
     * not all in one texture.
     */
    public boolean addUpright(
            Image image, int x, int y, int width, int height, double x1, double y1, double x2, double y2, int argb) {
        AtlasRegion patch = image.patches[0];
        if ((x | y) < 0 || width <= 0 || height <= 0 || width > patch.width() - x || height > patch.height() - y) {
            return false;
        }
        int page = uprightPages.indexOf(patch.page(), true);
        if (page < 0) {
            page = uprightPages.size;
            uprightPages.add(patch.page());
        }
        int at = next();
        int[] out = items;
        out[at] =
                2 * page + (argb == Colors.WHITE && quads.aligns(patch.page(), x1, y1, x2, y2, width, height) ? 1 : 0);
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
    public void arrange(int[] numbers) {
        order = numbers;
        if (pages.length < quads.size()) {
            pages = new AtlasPage[2 * quads.size()];
        }
        for (int run = 0, first = 0; run < quads.runs.size(); first += quads.runs.length(run++)) {
            Arrays.fill(pages, first, first + quads.runs.length(run), quads.runs.page(run));
        }
    }

    /** Draws the item at a place in that order, and says whether it has any quad. */
    public boolean draw(int place) {
        int at = order[place] * INTS_PER_ITEM;
        if (items[at] != RANGE) {
            drawRun(place, place + 1);
            return true;
        }
        for (int quad = items[at + 1]; quad < items[at + 2]; quad++) {
            batch.quads().copy(quads, quad, pages[quad]);
        }
        return items[at + 1] < items[at + 2];
    }

    /** Draws the items from one place up to another. */
    public void draw(int from, int to) {
        int place = from;
        while (place < to) {
            int kind = items[order[place] * INTS_PER_ITEM];
            if (kind == RANGE || (kind & 1) == 0) {
                draw(place++);
                continue;
            }
            int end = place + 1;
            int last = Math.min(to, place + LONGEST_RUN);
            while (end < last && items[order[end] * INTS_PER_ITEM] == kind) {
                end++;
            }
            drawRun(place, end);
            place = end;
        }
    }

    /** Draws aligned quads of one page, or one upright quad that is not aligned. */
    private void drawRun(int from, int to) {
        int[] in = items;
        int first = order[from] * INTS_PER_ITEM;
        Quads into = batch.quads();
        int next = into.append(uprightPages.get(in[first] >> 1), to - from);
        int[] out = into.corners;
        for (int place = from; place < to; place++, next += Quads.INTS_PER_QUAD) {
            int at = order[place] * INTS_PER_ITEM;
            int x1 = in[at + 1];
            int y1 = in[at + 2];
            int x2 = in[at + 3];
            int y2 = in[at + 4];
            int left = Float.floatToRawIntBits(in[at + 5] & 0xffff);
            int top = Float.floatToRawIntBits(in[at + 5] >> 16);
            int right = Float.floatToRawIntBits(in[at + 6] & 0xffff);
            int bottom = Float.floatToRawIntBits(in[at + 6] >> 16);
            Quads.put(out, next, x1, y1, left, top);
            Quads.put(out, next + Quads.INTS_PER_VERTEX, x2, y1, right, top);
            Quads.put(out, next + 2 * Quads.INTS_PER_VERTEX, x2, y2, right, bottom);
            Quads.put(out, next + 3 * Quads.INTS_PER_VERTEX, x1, y2, left, bottom);
        }
        if ((in[first] & 1) == 0) {
            into.describe(in[first + 7]);
        }
    }

    private int next() {
        if (length == items.length) {
            items = Arrays.copyOf(items, Math.max(64 * INTS_PER_ITEM, 2 * length));
        }
        length += INTS_PER_ITEM;
        return length - INTS_PER_ITEM;
    }
}
