/** The types that come with the engine, so that a designer can do the common things with no code. */
@NullMarked
package dev.tilewright.world.builtin;

import org.jspecify.annotations.NullMarked;
