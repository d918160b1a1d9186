/** Reads source text, and writes the bytecode of Lua 5.2 for it in one pass. */
@NullMarked
package dev.tilewright.lua.syntax;

import org.jspecify.annotations.NullMarked;
