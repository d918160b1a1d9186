/** From source text to the instructions that both tiers run. */
@NullMarked
package dev.tilewright.lua.code;

import org.jspecify.annotations.NullMarked;
