/** Colliders, sweeps, overlaps and the queries on them. */
@NullMarked
package dev.tilewright.world.internal.collision;

import org.jspecify.annotations.NullMarked;
