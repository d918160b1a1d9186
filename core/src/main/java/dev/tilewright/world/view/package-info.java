/** What the world looks like: sprites, the camera and the canvas. */
@NullMarked
package dev.tilewright.world.view;

import org.jspecify.annotations.NullMarked;
