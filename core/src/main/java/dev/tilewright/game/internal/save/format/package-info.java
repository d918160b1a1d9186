/** A save as a tree of plain values, and that tree as text and as a hash. */
@NullMarked
package dev.tilewright.game.internal.save.format;

import org.jspecify.annotations.NullMarked;
