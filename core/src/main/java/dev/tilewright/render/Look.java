package dev.tilewright.render;

/**
 * How a game wants to be drawn.
 *
 * @param pixelArt whether the view is scaled by whole numbers alone, with square pixels
 * @param font the path of the game's font, or the empty text
 * @param fontSize of text that names no size, in the view's pixels
 */
public record Look(boolean pixelArt, String font, double fontSize) {}
