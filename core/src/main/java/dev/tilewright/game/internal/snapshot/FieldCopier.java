package dev.tilewright.game.internal.snapshot;

import org.jspecify.annotations.Nullable;

/** Copies the fields of a {@link ClassLayout} out of an object and back. Final fields are never set. */
abstract class FieldCopier {
    abstract void read(Object from, long[] words, int word, @Nullable Object[] references, int reference);

    abstract void write(Object to, long[] words, int word, @Nullable Object[] references, int reference);
}
