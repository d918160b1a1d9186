/** What scripts made as they loaded, and what play has changed of it. */
@NullMarked
package dev.tilewright.script.state;

import org.jspecify.annotations.NullMarked;
