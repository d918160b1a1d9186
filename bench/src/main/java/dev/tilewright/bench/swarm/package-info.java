/** A swarm of moving, colliding, animated entities, in Lua, in Java and under LÖVE. */
@NullMarked
package dev.tilewright.bench.swarm;

import org.jspecify.annotations.NullMarked;
