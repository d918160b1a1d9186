package dev.tilewright.world.internal.state;

/** Something with saved fields that also keeps what it has worked out from them. */
public interface Restorable {
    /** A snapshot has put its fields back, and those of all else. It forgets what followed from the old values. */
    void restored();
}
