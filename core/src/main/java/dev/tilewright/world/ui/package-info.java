/** Dialogues, endings and translation: the part of the interface that belongs to the simulation. */
@NullMarked
package dev.tilewright.world.ui;

import org.jspecify.annotations.NullMarked;
