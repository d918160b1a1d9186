/** Tells Tiled and the Lua Language Server of a game's types. */
@NullMarked
package dev.tilewright.check.internal.editors;

import org.jspecify.annotations.NullMarked;
