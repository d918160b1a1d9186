/** Tilewright for libGDX programmers: a game as a Screen, and maps as libGDX's own. */
@NullMarked
package dev.tilewright.gdx;

import org.jspecify.annotations.NullMarked;
