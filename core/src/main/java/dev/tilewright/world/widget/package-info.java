/** Screens and the widgets that they are made of. */
@NullMarked
package dev.tilewright.world.widget;

import org.jspecify.annotations.NullMarked;
