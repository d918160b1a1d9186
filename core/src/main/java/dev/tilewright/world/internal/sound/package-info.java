/** Sound files, and what is asked to play. */
@NullMarked
package dev.tilewright.world.internal.sound;

import org.jspecify.annotations.NullMarked;
