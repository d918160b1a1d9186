package dev.tilewright.render.gl;

import java.util.Arrays;

/** Consecutive quads that share a texture, each run of which is one draw call. */
final class TextureRuns {
    /** As many as 16-bit indices reach. */
    static final int MOST_QUADS = 16_384;

    private AtlasPage[] pages = new AtlasPage[4];
    private int[] lengths = new int[4];
    private int size;

    void add(AtlasPage page, int quads) {
        if (size == 0 || pages[size - 1] != page || lengths[size - 1] + quads > MOST_QUADS) {
            reserve(size + 1);
            pages[size] = page;
            lengths[size++] = 0;
        }
        lengths[size - 1] += quads;
    }

    void set(TextureRuns other) {
        reserve(other.size);
        size = other.size;
        System.arraycopy(other.pages, 0, pages, 0, size);
        System.arraycopy(other.lengths, 0, lengths, 0, size);
    }

    void clear() {
        size = 0;
    }

    int size() {
        return size;
    }

    AtlasPage page(int run) {
        return pages[run];
    }

    int length(int run) {
        return lengths[run];
    }

    private void reserve(int capacity) {
        if (capacity > pages.length) {
            pages = Arrays.copyOf(pages, capacity * 2);
            lengths = Arrays.copyOf(lengths, capacity * 2);
        }
    }
}
