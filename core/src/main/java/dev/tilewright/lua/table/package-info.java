/** How a table stores its list, its named fields and its other keys. */
@NullMarked
package dev.tilewright.lua.table;

import org.jspecify.annotations.NullMarked;
