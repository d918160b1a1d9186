package dev.tilewright.render.gl;

/** How a colour is mixed with what is below it. Each has its formula in {@code quad.frag}. */
public enum Blend {
    NORMAL,
    ADD,
    MULTIPLY,
    SCREEN,
    OVERLAY,
    DARKEN,
    LIGHTEN,
    COLOR_DODGE,
    COLOR_BURN,
    HARD_LIGHT,
    SOFT_LIGHT,
    DIFFERENCE,
    EXCLUSION
}
