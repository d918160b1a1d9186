/** The first tier, which runs cold code and notes what each instruction meets. */
@NullMarked
package dev.tilewright.lua.interpreter;

import org.jspecify.annotations.NullMarked;
