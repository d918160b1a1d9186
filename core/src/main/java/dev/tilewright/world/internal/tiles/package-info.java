/** The tiles and layers of a map as play has changed them, and autotiling. */
@NullMarked
package dev.tilewright.world.internal.tiles;

import org.jspecify.annotations.NullMarked;
