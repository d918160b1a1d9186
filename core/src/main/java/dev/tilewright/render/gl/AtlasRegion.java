package dev.tilewright.render.gl;

/** A rectangle of a page, in texels. */
record AtlasRegion(AtlasPage page, int x, int y, int width, int height) {}
