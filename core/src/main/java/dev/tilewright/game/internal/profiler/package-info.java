/** Where Lua's time goes, by function and by line. It reads a running game from a thread of its own, and changes nothing. */
@NullMarked
package dev.tilewright.game.internal.profiler;

import org.jspecify.annotations.NullMarked;
