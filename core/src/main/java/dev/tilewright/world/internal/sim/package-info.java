/** The simulation: its maps, their entities, spawning, the tick and travel. */
@NullMarked
package dev.tilewright.world.internal.sim;

import org.jspecify.annotations.NullMarked;
