/** A running game's entities, particles and canvas, drawn into its map's layers. */
@NullMarked
package dev.tilewright.render.world;

import org.jspecify.annotations.NullMarked;
