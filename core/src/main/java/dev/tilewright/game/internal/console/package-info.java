/** What the lines of the console do to a game. It needs no window, so that replays can follow them. */
@NullMarked
package dev.tilewright.game.internal.console;

import org.jspecify.annotations.NullMarked;
