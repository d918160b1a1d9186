/** The Lua runtime beside other implementations, on workloads typical of games. */
@NullMarked
package dev.tilewright.bench.lua;

import org.jspecify.annotations.NullMarked;
