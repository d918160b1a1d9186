/** Plays Yarn in a game: lines become dialogues, and commands become methods of entities. */
@NullMarked
package dev.tilewright.world.internal.story;

import org.jspecify.annotations.NullMarked;
