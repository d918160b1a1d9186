/** Java fields and methods, given as method handles, as Lua sees them. */
@NullMarked
package dev.tilewright.lua.host;

import org.jspecify.annotations.NullMarked;
