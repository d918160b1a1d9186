/** Makes the class data archive with which the {@code tilewright} scripts start Java. */
@NullMarked
package dev.tilewright.desktop.quickstart;

import org.jspecify.annotations.NullMarked;
