/** What writing and reading a save have in common. docs/formats.md describes the format. */
@NullMarked
package dev.tilewright.game.internal.save;

import org.jspecify.annotations.NullMarked;
