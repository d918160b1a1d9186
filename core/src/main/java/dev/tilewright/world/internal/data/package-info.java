/** Reads CSV, TSV and JSON as people save them, and writes JSON. */
@NullMarked
package dev.tilewright.world.internal.data;

import org.jspecify.annotations.NullMarked;
