/** The conversion of a map to libGDX's TiledMap. */
@NullMarked
package dev.tilewright.gdx.internal.maps;

import org.jspecify.annotations.NullMarked;
