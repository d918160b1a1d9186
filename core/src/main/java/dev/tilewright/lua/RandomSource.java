package dev.tilewright.lua;

/** Where {@code math.random} gets its bits. */
public interface RandomSource {
    long nextLong();

    void seed(long seed);
}
