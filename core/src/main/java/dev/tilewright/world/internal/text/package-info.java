/** Rich text: markup, and what it means once it is read. */
@NullMarked
package dev.tilewright.world.internal.text;

import org.jspecify.annotations.NullMarked;
