/** The geometry under motion: convex shapes, Tiled's shapes as such, and an index of boxes. */
@NullMarked
package dev.tilewright.world.motion.internal;

import org.jspecify.annotations.NullMarked;
