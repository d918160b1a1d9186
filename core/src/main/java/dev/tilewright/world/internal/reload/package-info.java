/** Hot reload: brings a running simulation into line with edited types and maps. */
@NullMarked
package dev.tilewright.world.internal.reload;

import org.jspecify.annotations.NullMarked;
