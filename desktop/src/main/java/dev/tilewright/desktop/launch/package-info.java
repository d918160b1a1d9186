/** What has to be put right in a JVM before a game can start. */
@NullMarked
package dev.tilewright.desktop.launch;

import org.jspecify.annotations.NullMarked;
