/** The command line and the desktop window. */
@NullMarked
package dev.tilewright.desktop;

import org.jspecify.annotations.NullMarked;
