/** From a game to a save's tree. */
@NullMarked
package dev.tilewright.game.internal.save.write;

import org.jspecify.annotations.NullMarked;
