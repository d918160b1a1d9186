/** What the game wants to be heard. It needs no sound device. */
@NullMarked
package dev.tilewright.world.sound;

import org.jspecify.annotations.NullMarked;
