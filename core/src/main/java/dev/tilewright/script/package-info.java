/** Entity types from Lua files, and the API that scripts see. */
@NullMarked
package dev.tilewright.script;

import org.jspecify.annotations.NullMarked;
