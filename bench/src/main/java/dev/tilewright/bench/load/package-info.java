/** How quickly maps load, and how much memory they keep. */
@NullMarked
package dev.tilewright.bench.load;

import org.jspecify.annotations.NullMarked;
