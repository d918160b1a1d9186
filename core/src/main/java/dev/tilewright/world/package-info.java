/** Entities, their types and the world that they live in. Nothing here needs a window or Lua. */
@NullMarked
package dev.tilewright.world;

import org.jspecify.annotations.NullMarked;
