/** The shaders of games, and the built-in effects, on sprites, layers and whole views. */
@NullMarked
package dev.tilewright.render.effect;

import org.jspecify.annotations.NullMarked;
