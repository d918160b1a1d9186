/** What all drawing in one OpenGL context shares. */
@NullMarked
package dev.tilewright.render.context;

import org.jspecify.annotations.NullMarked;
