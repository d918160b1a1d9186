package dev.tilewright.render.gl;

import java.util.Arrays;

/**
 * Quads that are made in one order and drawn in another. Shuffling them as plain numbers is several times as fast as
 * visiting their owners in a sorted order, which misses the processor's cache at every step.
 */
public final class SortedQuads {
    private final QuadBatch painter;
    private final Quads quads;

    /** Each quad's, unless they all have the first. */
    private AtlasPage[] pages = new AtlasPage[64];

    private boolean mixed;

    public SortedQuads(QuadBatch painter) {
        this.painter = painter;
        quads = painter.newQuads();
    }

    /** Starts afresh. The painter must look where it does now whenever a quad is drawn. */
    public void clear() {
        quads.clear(painter.left(), painter.top());
    }

    /** Where to add them, until {@link #seal}. */
    public Quads quads() {
        return quads;
    }

    /** Comes between adding and drawing. */
    public void seal() {
        mixed = quads.runs.size() > 1;
        if (mixed && pages.length < quads.size()) {
            pages = new AtlasPage[2 * quads.size()];
        }
        for (int run = 0, first = 0; run < quads.runs.size(); first += quads.runs.length(run++)) {
            Arrays.fill(pages, first, first + (mixed ? quads.runs.length(run) : 1), quads.runs.page(run));
        }
    }

    /** Draws those from one up to another. */
    public void draw(int first, int end) {
        for (int quad = first; quad < end; quad++) {
            painter.quads().copy(quads, quad, pages[mixed ? quad : 0]);
        }
    }
}
