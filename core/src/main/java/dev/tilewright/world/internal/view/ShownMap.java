package dev.tilewright.world.internal.view;

import dev.tilewright.world.internal.sim.MapInstance;

/** A map that a camera shows, with the origin of its picture at a point of the camera's plane, in pixels. */
public record ShownMap(MapInstance map, double x, double y) {}
