/** Makes libGDX's audio play what the game wants heard. */
@NullMarked
package dev.tilewright.gdx.internal.audio;

import org.jspecify.annotations.NullMarked;
