package dev.tilewright.render.world;

import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.world.internal.sim.CostMeter;

/** Counts what a script draws as its work. The pixels are the real cost, and a loop of them must end in good time. */
final class DrawCost {
    private static final int STEPS_OF_A_QUAD = 20;
    private static final int STEPS_OF_A_LETTER = 40;

    /** Larger letters are scaled, and take no longer to make. */
    private static final double LARGEST_LETTER = 400;

    private static final int STEPS_OF_A_BATCH = 2000;

    CostMeter costs = CostMeter.NONE;

    private final QuadBatch batch;

    DrawCost(QuadBatch batch) {
        this.batch = batch;
    }

    /** A change of state, before which all that is pending has to be drawn. */
    void batch() {
        costs.work(STEPS_OF_A_BATCH);
    }

    /** So many quads, in a box whose sides are these shares of the view's. */
    void shape(int quads, double across, double down) {
        double area = Math.min(1, Math.abs(across)) * Math.min(1, Math.abs(down));
        costs.work(stepsOfAQuad() * quads + (long) (CostMeter.FULL_VIEW * area));
    }

    /** Letters that are laid out, and drawn at a size unless that is 0. */
    void text(int letters, double size) {
        double side = Math.min(size, LARGEST_LETTER);
        costs.work((long) (letters * (STEPS_OF_A_LETTER + (size > 0 ? stepsOfAQuad() : 0) + side * side)));
    }

    /** In most blend modes, each quad is drawn alone against a copy of the screen. */
    private long stepsOfAQuad() {
        return batch.readsBackdrop() ? STEPS_OF_A_BATCH : STEPS_OF_A_QUAD;
    }
}
