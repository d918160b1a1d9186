/** Finds a game's mods, puts them in order and loads them. */
@NullMarked
package dev.tilewright.game.internal.mods;

import org.jspecify.annotations.NullMarked;
