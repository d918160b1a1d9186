package dev.tilewright.tiled;

/** The value of an object property: the id of an object of the same map, or 0 for none. */
public record ObjectRef(int id) {}
