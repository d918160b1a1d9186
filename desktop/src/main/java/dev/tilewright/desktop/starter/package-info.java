/** The small games that {@code tilewright new} begins with. Their files are this package's resources. */
@NullMarked
package dev.tilewright.desktop.starter;

import org.jspecify.annotations.NullMarked;
