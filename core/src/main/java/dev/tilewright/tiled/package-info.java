/** Tiled's maps, tilesets, templates and worlds as immutable values, and the geometry of their grids. */
@NullMarked
package dev.tilewright.tiled;

import org.jspecify.annotations.NullMarked;
