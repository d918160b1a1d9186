package dev.tilewright.tiled;

import dev.tilewright.Internal;

/**
 * How a layer is shown.
 *
 * @param tint white if there is none
 * @param offsetX in screen pixels
 * @param offsetY in screen pixels
 */
public record LayerStyle(
        boolean visible,
        double opacity,
        Color tint,
        double offsetX,
        double offsetY,
        double parallaxX,
        double parallaxY,
        BlendMode blendMode) {
    /** Shown as it is. */
    public static final LayerStyle PLAIN = new LayerStyle(true, 1, Color.WHITE, 0, 0, 1, 1, BlendMode.NORMAL);

    /** Made by the reader. */
    @Internal
    public LayerStyle {}

    /** What this style comes to inside a group. As in Tiled, the blend mode is not inherited. */
    public LayerStyle within(LayerStyle group) {
        return new LayerStyle(
                visible && group.visible,
                opacity * group.opacity,
                tint.times(group.tint),
                offsetX + group.offsetX,
                offsetY + group.offsetY,
                parallaxX * group.parallaxX,
                parallaxY * group.parallaxY,
                blendMode);
    }
}
