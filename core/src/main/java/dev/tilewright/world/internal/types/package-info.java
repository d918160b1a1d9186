/** What a type declares and does, in whichever language, and the conversion of its values. */
@NullMarked
package dev.tilewright.world.internal.types;

import org.jspecify.annotations.NullMarked;
