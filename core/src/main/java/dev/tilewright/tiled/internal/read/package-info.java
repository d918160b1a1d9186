/** Makes the model from elements, by Tiled's rules. */
@NullMarked
package dev.tilewright.tiled.internal.read;

import org.jspecify.annotations.NullMarked;
