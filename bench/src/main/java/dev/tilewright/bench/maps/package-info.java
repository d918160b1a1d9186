/** Many maps, seamless worlds and terrain. */
@NullMarked
package dev.tilewright.bench.maps;

import org.jspecify.annotations.NullMarked;
