/** Pathfinding and following. */
@NullMarked
package dev.tilewright.world.internal.navigation;

import org.jspecify.annotations.NullMarked;
