/** Recordings of play: all that came into a game from outside, with hashes by which to tell that it goes the same way. */
@NullMarked
package dev.tilewright.game.internal.replay;

import org.jspecify.annotations.NullMarked;
