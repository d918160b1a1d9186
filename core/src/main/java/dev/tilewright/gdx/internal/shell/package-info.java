/** What surrounds a game in a window: the loop, the player's settings, and the features that plug in. */
@NullMarked
package dev.tilewright.gdx.internal.shell;

import org.jspecify.annotations.NullMarked;
