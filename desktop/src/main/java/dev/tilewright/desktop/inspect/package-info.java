/** What the inspect command prints. */
@NullMarked
package dev.tilewright.desktop.inspect;

import org.jspecify.annotations.NullMarked;
