/** Picture files, decoded once and kept on the GPU while something uses them. */
@NullMarked
package dev.tilewright.render.picture;

import org.jspecify.annotations.NullMarked;
