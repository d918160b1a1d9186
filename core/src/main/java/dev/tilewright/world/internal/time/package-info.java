/** Timers, tweens, tasks and listeners, and the scheduler that ticks them. */
@NullMarked
package dev.tilewright.world.internal.time;

import org.jspecify.annotations.NullMarked;
