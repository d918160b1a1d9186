/** The API that scripts see, described for editors. */
@NullMarked
package dev.tilewright.script.definitions;

import org.jspecify.annotations.NullMarked;
