/** Fonts and the layout of text. */
@NullMarked
package dev.tilewright.render.text;

import org.jspecify.annotations.NullMarked;
