/** Gathers the texts that a game shows, and brings its translation files up to date. */
@NullMarked
package dev.tilewright.check.internal.texts;

import org.jspecify.annotations.NullMarked;
