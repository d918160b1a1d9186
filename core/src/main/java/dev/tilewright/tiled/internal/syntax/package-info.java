/** XML and JSON files as one stream of elements in the shape of TMX, each with its line. */
@NullMarked
package dev.tilewright.tiled.internal.syntax;

import org.jspecify.annotations.NullMarked;
