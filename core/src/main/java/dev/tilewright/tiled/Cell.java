package dev.tilewright.tiled;

/** A place in a map's grid. */
public record Cell(int column, int row) {}
