/** Brings edited files into a running game. */
@NullMarked
package dev.tilewright.game.internal.reload;

import org.jspecify.annotations.NullMarked;
