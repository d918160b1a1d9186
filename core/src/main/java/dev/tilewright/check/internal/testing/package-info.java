/** Runs a game's own tests, with no window. */
@NullMarked
package dev.tilewright.check.internal.testing;

import org.jspecify.annotations.NullMarked;
