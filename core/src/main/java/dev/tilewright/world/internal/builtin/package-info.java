/** The entity types that every game has. */
@NullMarked
package dev.tilewright.world.internal.builtin;

import org.jspecify.annotations.NullMarked;
