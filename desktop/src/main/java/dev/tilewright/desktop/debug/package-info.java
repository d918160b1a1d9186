/** {@code tilewright debug}: the Debug Adapter Protocol over a game's Lua. A packaged game leaves this package out. */
@NullMarked
package dev.tilewright.desktop.debug;

import org.jspecify.annotations.NullMarked;
