/** The look of widgets, as the settings give it. It needs no window, so that {@code check} reads it as play does. */
@NullMarked
package dev.tilewright.game.internal.theme;

import org.jspecify.annotations.NullMarked;
