/** Keeps count of what each script takes, and stops the one that takes too much. */
@NullMarked
package dev.tilewright.script.budget;

import org.jspecify.annotations.NullMarked;
