/** The window's tools for making a game: console, inspector, overlays and live editing. */
@NullMarked
package dev.tilewright.gdx.internal.workshop;

import org.jspecify.annotations.NullMarked;
