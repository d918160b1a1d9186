/** What writing and reading a save have in common. docs/saves.md describes the format. */
@NullMarked
package dev.tilewright.game.internal.save;

import org.jspecify.annotations.NullMarked;
