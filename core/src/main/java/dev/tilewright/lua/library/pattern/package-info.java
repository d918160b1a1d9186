/** Lua's patterns, compiled to a list of steps and matched against bytes. */
@NullMarked
package dev.tilewright.lua.library.pattern;

import org.jspecify.annotations.NullMarked;
