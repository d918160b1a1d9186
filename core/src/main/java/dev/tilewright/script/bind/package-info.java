/** Carries values and calls between Lua and what Java has exposed. */
@NullMarked
package dev.tilewright.script.bind;

import org.jspecify.annotations.NullMarked;
