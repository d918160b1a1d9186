/** Keyboard, mouse and pads, turned into named buttons and then into actions. */
@NullMarked
package dev.tilewright.gdx.internal.device;

import org.jspecify.annotations.NullMarked;
