/** Widgets in a window: their layout, their drawing, and the keys and pointer that turn into their events. */
@NullMarked
package dev.tilewright.gdx.internal.widget;

import org.jspecify.annotations.NullMarked;
