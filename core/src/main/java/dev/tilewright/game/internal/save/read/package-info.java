/** From a save's tree to a game, which may have changed since. */
@NullMarked
package dev.tilewright.game.internal.save.read;

import org.jspecify.annotations.NullMarked;
