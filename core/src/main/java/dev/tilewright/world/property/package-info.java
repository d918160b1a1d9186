/** The one model of an entity type's properties, for Java and Lua alike. */
@NullMarked
package dev.tilewright.world.property;

import org.jspecify.annotations.NullMarked;
