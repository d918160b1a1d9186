/** Every read of a game's files, and the rules for their paths. */
@NullMarked
package dev.tilewright.files;

import org.jspecify.annotations.NullMarked;
