package dev.tilewright.world.internal.state;

/** State that a snapshot asks for a copy of and does not follow field by field, since it shares what has not changed. */
public interface SelfCopying<T> {
    /** Its state now, which nothing that happens later changes. */
    T copy();

    /** Goes back to a copy, which can be used again. */
    void restore(T copy);
}
