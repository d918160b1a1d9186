/** Pathfinding. */
@NullMarked
package dev.tilewright.bench.routes;

import org.jspecify.annotations.NullMarked;
