/** The time that a frame takes to submit. */
@NullMarked
package dev.tilewright.bench.draw;

import org.jspecify.annotations.NullMarked;
