/** Draws a view's lights and their shadows into a light map, by which the world's pixels are then multiplied. */
@NullMarked
package dev.tilewright.render.light;

import org.jspecify.annotations.NullMarked;
