/** The player's profile: what is kept outside every slot. */
@NullMarked
package dev.tilewright.game.internal.profile;

import org.jspecify.annotations.NullMarked;
