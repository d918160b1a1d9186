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

    /** A rectangle of the view in the frame buffer's pixels. It is the last one if that is still right. */
    Viewport part(int left, int top, int width, int height, Viewport last) {
        int x = (int) Math.round(left * scale);
        int y = (int) Math.round((top + height) * scale);
        int across = (int) Math.max(1, Math.round((left + width) * scale) - x);
        int down = (int) Math.max(1, y - Math.round(top * scale));
        x += view.x();
        y = view.y() + view.height() - y;
        boolean same = last.x() == x && last.y() == y && last.width() == across && last.height() == down;
        return same ? last : new Viewport(x, y, across, down);
    }

    public double viewX(double bufferX) {
        return (bufferX - view.x()) / scale;
    }

    public double viewY(double bufferY) {
        return (bufferY - (window.height() - view.y() - view.height())) / scale;
    }
}
