package dev.tilewright.render.gl;

/** A picture in main memory, on its way to the GPU. */
@FunctionalInterface
public interface Pixels {
    /** The colour of a pixel as {@code 0xAARRGGBB}, not premultiplied. */
    int at(int x, int y);
}
