/** Screens as the simulation has them: their widgets, what those show, and what the player's events do to them. */
@NullMarked
package dev.tilewright.world.internal.widget;

import org.jspecify.annotations.NullMarked;
