/** Puts a game together from its folder, and runs it tick by tick with no need of a window. */
@NullMarked
package dev.tilewright.game;

import org.jspecify.annotations.NullMarked;
