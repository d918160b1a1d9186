package dev.tilewright.lua.vm;

import dev.tilewright.lua.Environment;

/** What the functions of one piece of source text have in common. */
public final class Chunk {
    final Environment environment;
    final long bytes;
    int stamp;

    public Chunk(Environment environment, long bytes) {
        this.environment = environment;
        this.bytes = bytes;
    }
}
