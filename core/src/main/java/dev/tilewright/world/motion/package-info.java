/** Motion among solids, touch, and finding things by place. */
@NullMarked
package dev.tilewright.world.motion;

import org.jspecify.annotations.NullMarked;
