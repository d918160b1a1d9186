package dev.tilewright.render.view;

import dev.tilewright.render.gl.QuadBatch;

/**
 * Puts a camera on a whole pixel along one axis. If it and what it follows were each rounded alone, the distance between
 * them would shiver by a pixel, so while it moves that distance is what gets rounded.
 */
final class PixelSnap {
    private double lastCamera;
    private double lastShown;
    private double lastScale;

    /** Where to show a camera that moves or does not, and whose anchor is at a place. */
    double snap(double camera, boolean moves, double anchor, double scale) {
        double shown = QuadBatch.snap(camera, scale);
        if (moves) {
            shown = QuadBatch.snap(anchor, scale) + QuadBatch.snap(camera - anchor, scale);
            // The two roundings must not take a slow camera back the way that it came.
            boolean back = (shown - lastShown) * (camera - lastCamera) < 0;
            shown = back && scale == lastScale && Math.abs(shown - lastShown) * scale < 1.5 ? lastShown : shown;
        }
        lastCamera = camera;
        lastShown = shown;
        lastScale = scale;
        return shown;
    }
}
