/** The engine's own passes. Each is one class, which its annotation is enough to put to work. */
@NullMarked
package dev.tilewright.check.internal.passes;

import org.jspecify.annotations.NullMarked;
