/** Scripts as files: their text, and the lines on which things are written. */
@NullMarked
package dev.tilewright.script.source;

import org.jspecify.annotations.NullMarked;
