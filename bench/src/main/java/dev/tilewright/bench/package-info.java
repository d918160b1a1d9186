/** Benchmarks that time the engine beside its peers. */
@NullMarked
package dev.tilewright.bench;

import org.jspecify.annotations.NullMarked;
