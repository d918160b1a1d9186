/** What commands print for tools and people to read. */
@NullMarked
package dev.tilewright.desktop.report;

import org.jspecify.annotations.NullMarked;
