/** What the parts of the reader share. */
@NullMarked
package dev.tilewright.tiled.internal;

import org.jspecify.annotations.NullMarked;
