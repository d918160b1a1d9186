/** Finds a game's Java classes, and compiles those in its scripts folder. */
@NullMarked
package dev.tilewright.game.internal.compile;

import org.jspecify.annotations.NullMarked;
