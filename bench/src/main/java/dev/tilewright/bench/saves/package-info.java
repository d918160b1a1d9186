/** Saving and loading. */
@NullMarked
package dev.tilewright.bench.saves;

import org.jspecify.annotations.NullMarked;
