/** Textured quads on OpenGL 2, with premultiplied alpha and y growing downward. */
@NullMarked
package dev.tilewright.render.gl;

import org.jspecify.annotations.NullMarked;
