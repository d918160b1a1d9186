/** What saves and snapshots need of the runtime: names for functions, and frames as plain values. */
@NullMarked
package dev.tilewright.lua.state;

import org.jspecify.annotations.NullMarked;
