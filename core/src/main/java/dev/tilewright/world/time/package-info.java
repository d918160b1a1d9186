/** What entities do over time: timers, tweens, tasks and events. */
@NullMarked
package dev.tilewright.world.time;

import org.jspecify.annotations.NullMarked;
