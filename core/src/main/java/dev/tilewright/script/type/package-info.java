/** Entity types that are written in Lua. */
@NullMarked
package dev.tilewright.script.type;

import org.jspecify.annotations.NullMarked;
