package dev.tilewright.world.internal.view;

import dev.tilewright.problem.Location;

/**
 * How a game wants to be drawn.
 *
 * @param pixelArt whether the view is scaled by whole numbers alone, with square pixels
 * @param font the path of the game's font, or the empty text
 * @param fontLocation where that path is written
 * @param fontSize of text that names no size, in the view's pixels
 * @param modShaders whether shaders in mods are used
 */
public record RenderSettings(
        boolean pixelArt, String font, Location fontLocation, double fontSize, boolean modShaders) {
    /** Without the shaders of mods. */
    public RenderSettings(boolean pixelArt, String font, Location fontLocation, double fontSize) {
        this(pixelArt, font, fontLocation, fontSize, false);
    }
}
