/** Tilewright, a 2D tile game engine; {@link dev.tilewright.game} is where a program starts. */
@NullMarked
package dev.tilewright;

import org.jspecify.annotations.NullMarked;
