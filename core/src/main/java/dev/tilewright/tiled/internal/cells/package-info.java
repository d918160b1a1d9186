/** The encodings of a tile layer's data. */
@NullMarked
package dev.tilewright.tiled.internal.cells;

import org.jspecify.annotations.NullMarked;
