/** Getting an OpenGL context, with or without a display. */
@NullMarked
package dev.tilewright.desktop.display;

import org.jspecify.annotations.NullMarked;
