/** The last minutes of a play, in which one can go back and forth. */
@NullMarked
package dev.tilewright.game.internal.history;

import org.jspecify.annotations.NullMarked;
