/** What stands behind the camera, sprites and particles. */
@NullMarked
package dev.tilewright.world.internal.view;

import org.jspecify.annotations.NullMarked;
