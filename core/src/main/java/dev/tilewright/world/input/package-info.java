/** What the players do, as named actions: one small value a tick, whatever device or recording it comes from. */
@NullMarked
package dev.tilewright.world.input;

import org.jspecify.annotations.NullMarked;
