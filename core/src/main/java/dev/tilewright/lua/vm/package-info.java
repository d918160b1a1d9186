/** Calls, operators, the stack and the counters: what the interpreter and compiled code share. */
@NullMarked
package dev.tilewright.lua.vm;

import org.jspecify.annotations.NullMarked;
