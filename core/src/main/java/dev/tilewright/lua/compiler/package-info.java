/** The second tier, which turns hot functions into JVM classes that assume what the interpreter saw. */
@NullMarked
package dev.tilewright.lua.compiler;

import org.jspecify.annotations.NullMarked;
