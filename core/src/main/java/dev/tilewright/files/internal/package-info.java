/** Notices files that change. */
@NullMarked
package dev.tilewright.files.internal;

import org.jspecify.annotations.NullMarked;
