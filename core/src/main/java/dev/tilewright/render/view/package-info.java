/** What each camera sees, and the passes that draw it. */
@NullMarked
package dev.tilewright.render.view;

import org.jspecify.annotations.NullMarked;
