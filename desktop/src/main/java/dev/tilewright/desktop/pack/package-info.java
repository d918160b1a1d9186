/** A game as one runnable jar, and as a folder with its own Java. */
@NullMarked
package dev.tilewright.desktop.pack;

import org.jspecify.annotations.NullMarked;
