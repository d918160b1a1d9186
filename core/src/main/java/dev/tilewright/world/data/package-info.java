/** A game's data files: JSON, tables from spreadsheets, and text. */
@NullMarked
package dev.tilewright.world.data;

import org.jspecify.annotations.NullMarked;
