/** A Lua 5.2 runtime that is deterministic, counts its work and memory, and knows nothing of games. */
@NullMarked
package dev.tilewright.lua;

import org.jspecify.annotations.NullMarked;
