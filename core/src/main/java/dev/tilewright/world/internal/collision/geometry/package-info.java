/** Convex shapes and the broad phase, which know nothing of entities. */
@NullMarked
package dev.tilewright.world.internal.collision.geometry;

import org.jspecify.annotations.NullMarked;
