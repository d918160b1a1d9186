package dev.tilewright.render.gl;

/**
 * What applies to a whole layer.
 *
 * @param tint a colour to multiply with in Tiled's way, whose alpha fades the layer as the opacity does
 */
public record Style(Blend blend, double opacity, int tint) {
    public static final Style PLAIN = new Style(Blend.NORMAL, 1, Colors.WHITE);
}
