/** What Lua scripts do, learnt from their bytecode without running them. */
@NullMarked
package dev.tilewright.check.internal.lua;

import org.jspecify.annotations.NullMarked;
