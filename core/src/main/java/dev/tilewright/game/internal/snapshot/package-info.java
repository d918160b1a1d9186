/** The state of a game in memory: snapshots that are put back in place, its hash, and the proof by rollback. */
@NullMarked
package dev.tilewright.game.internal.snapshot;

import org.jspecify.annotations.NullMarked;
