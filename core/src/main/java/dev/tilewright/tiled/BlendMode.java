package dev.tilewright.tiled;

/** How a layer's colours combine with what is below, as SVG's compositing modes of the same names define it. */
public enum BlendMode {
    /** Covers. */
    NORMAL,
    /** Adds. */
    ADD,
    /** Multiplies. */
    MULTIPLY,
    /** Multiplies the complements. */
    SCREEN,
    /** Multiplies or screens, depending on what is below. */
    OVERLAY,
    /** Takes the darker. */
    DARKEN,
    /** Takes the lighter. */
    LIGHTEN,
    /** Brightens what is below. */
    COLOR_DODGE,
    /** Darkens what is below. */
    COLOR_BURN,
    /** Multiplies or screens, depending on the layer. */
    HARD_LIGHT,
    /** Darkens or lightens, depending on the layer. */
    SOFT_LIGHT,
    /** Takes the darker from the lighter. */
    DIFFERENCE,
    /** Like the difference, with less contrast. */
    EXCLUSION
}
