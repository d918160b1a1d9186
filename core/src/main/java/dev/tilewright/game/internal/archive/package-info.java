/** Keeps the entities of far maps as saves do, in place of their objects. */
@NullMarked
package dev.tilewright.game.internal.archive;

import org.jspecify.annotations.NullMarked;
