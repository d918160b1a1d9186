/** Buttons, bindings and the input of one tick. */
@NullMarked
package dev.tilewright.world.internal.input;

import org.jspecify.annotations.NullMarked;
