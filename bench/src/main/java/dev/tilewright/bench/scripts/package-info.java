/** Entities in Lua beside the same in Java, and the loading of scripts. */
@NullMarked
package dev.tilewright.bench.scripts;

import org.jspecify.annotations.NullMarked;
