/** One class for each command. */
@NullMarked
package dev.tilewright.desktop.command;

import org.jspecify.annotations.NullMarked;
