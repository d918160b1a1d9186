/** How saved state is put back into a simulation. */
@NullMarked
package dev.tilewright.world.internal.state;

import org.jspecify.annotations.NullMarked;
