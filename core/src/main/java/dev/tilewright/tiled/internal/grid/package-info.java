/** How cells are stored, numbered and laid out. */
@NullMarked
package dev.tilewright.tiled.internal.grid;

import org.jspecify.annotations.NullMarked;
