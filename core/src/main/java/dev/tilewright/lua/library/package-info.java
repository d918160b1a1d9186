/** Lua 5.2's standard library, with work and allocation charged before they are done. */
@NullMarked
package dev.tilewright.lua.library;

import org.jspecify.annotations.NullMarked;
