/** Compiles a Yarn file into nodes, each a flat list of statements. */
@NullMarked
package dev.tilewright.world.internal.yarn.syntax;

import org.jspecify.annotations.NullMarked;
