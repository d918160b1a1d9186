/** Runs stories in Yarn as plain saved state, with no thread. It knows nothing of entities or dialogue boxes. */
@NullMarked
package dev.tilewright.world.internal.yarn;

import org.jspecify.annotations.NullMarked;
