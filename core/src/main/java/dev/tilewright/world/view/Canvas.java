package dev.tilewright.world.view;

import dev.tilewright.tiled.Color;
import dev.tilewright.world.Exposed;

/** What {@code draw} and {@code hud} draw on. Only the engine implements this, and later releases may add to it. */
public interface Canvas {
    /** Fills a rectangle. */
    @Exposed(query = true)
    void rectangle(double x, double y, double width, double height, Color color);

    /** Writes text with its top left at a point. */
    @Exposed(query = true)
    void text(String text, double x, double y);
}
