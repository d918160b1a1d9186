/** Finds problems in a game without playing it, by independent passes to which a game can add its own. */
@NullMarked
package dev.tilewright.check;

import org.jspecify.annotations.NullMarked;
