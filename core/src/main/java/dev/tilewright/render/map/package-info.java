/** A map's layers and objects, drawn by Tiled's rules. */
@NullMarked
package dev.tilewright.render.map;

import org.jspecify.annotations.NullMarked;
