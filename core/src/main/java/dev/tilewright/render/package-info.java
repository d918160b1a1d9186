/** Draws maps and worlds with libGDX. It owns the textures and changes no game state. */
@NullMarked
package dev.tilewright.render;

import org.jspecify.annotations.NullMarked;
