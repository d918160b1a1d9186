/** How the engine reads the annotations of Java classes. */
@NullMarked
package dev.tilewright.world.internal;

import org.jspecify.annotations.NullMarked;
