/** Dialogues and translations. */
@NullMarked
package dev.tilewright.world.internal.ui;

import org.jspecify.annotations.NullMarked;
