package dev.tilewright.render.gl;

/** A rectangle of the frame buffer in its own pixels, from the bottom left as OpenGL counts. */
public record Viewport(int x, int y, int width, int height) {}
