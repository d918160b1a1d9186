/** How long the command takes to start. */
@NullMarked
package dev.tilewright.bench.start;

import org.jspecify.annotations.NullMarked;
