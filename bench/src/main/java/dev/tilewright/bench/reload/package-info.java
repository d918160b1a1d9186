/** Live editing. */
@NullMarked
package dev.tilewright.bench.reload;

import org.jspecify.annotations.NullMarked;
