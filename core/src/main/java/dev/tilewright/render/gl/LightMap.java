package dev.tilewright.render.gl;

import org.jspecify.annotations.Nullable;

/** The light that falls on a view, beside the ambient. It is used again and again, so that a frame allocates nothing. */
public final class LightMap {
    /** Null while no light is in sight. */
    public @Nullable RenderTarget colors;

    /** Where the light comes from; null unless some picture has a normal map. */
    public @Nullable RenderTarget directions;

    /** Where the view's top left lies in the targets, in the map's pixels. */
    public double viewX;

    public double viewY;

    /** The map's pixels to a texel of the targets. */
    public double texel = 1;
}
