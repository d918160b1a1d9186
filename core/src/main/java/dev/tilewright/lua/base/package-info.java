/** The library functions that are bound up with the machine: the base functions, coroutine and debug. */
@NullMarked
package dev.tilewright.lua.base;

import org.jspecify.annotations.NullMarked;
