/** The parts that a game is put together from. */
@NullMarked
package dev.tilewright.game.internal;

import org.jspecify.annotations.NullMarked;
