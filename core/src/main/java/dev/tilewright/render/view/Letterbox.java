package dev.tilewright.render.view;

import dev.tilewright.render.gl.Viewport;

/**
 * Where a game's view lies in its window: as large as fits, and in the middle.
 *
 * @param scale the frame buffer's pixels to one of the view's
 */
public record Letterbox(Viewport window, Viewport view, double scale) {
    /** Pixel art is scaled by a whole number, unless the window is too small to hold the view even once. */
    public static Letterbox of(int windowWidth, int windowHeight, int viewWidth, int viewHeight, boolean pixelArt) {
        double fit = Math.min(windowWidth / (double) viewWidth, windowHeight / (double) viewHeight);
        double scale = pixelArt && fit >= 1 ? Math.floor(fit) : fit;
        int width = (int) Math.max(1, Math.round(viewWidth * scale));
        int height = (int) Math.max(1, Math.round(viewHeight * scale));
        return new Letterbox(
                new Viewport(0, 0, windowWidth, windowHeight),
                new Viewport((windowWidth - width) / 2, (windowHeight - height) / 2, width, height),
                scale);
    }

    public double viewX(double bufferX) {
        return (bufferX - view.x()) / scale;
    }

    public double viewY(double bufferY) {
        return (bufferY - (window.height() - view.y() - view.height())) / scale;
    }
}
