package dev.tilewright.tiled;

/** A place in pixels, with y growing downward. */
public record Point(double x, double y) {}
