/** The workings of sprites, the camera and particles, which the renderer reads too. */
@NullMarked
package dev.tilewright.world.view.internal;

import org.jspecify.annotations.NullMarked;
