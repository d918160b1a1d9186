/** A problem with its file, line and message, and how it is worded. */
@NullMarked
package dev.tilewright.problem;

import org.jspecify.annotations.NullMarked;
