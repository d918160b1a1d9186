/** Sprite atlases as artists' tools write them: frames, animations and slices, but no pixels. */
@NullMarked
package dev.tilewright.world.internal.atlas;

import org.jspecify.annotations.NullMarked;
