/** Keeps saves in files so that no crash loses one. */
@NullMarked
package dev.tilewright.game.internal.save.disk;

import org.jspecify.annotations.NullMarked;
