/** Menus, dialogue boxes and notes: what they hold, how they are worked and how they look. */
@NullMarked
package dev.tilewright.gdx.internal.menu;

import org.jspecify.annotations.NullMarked;
