package dev.tilewright.lua.vm;

import dev.tilewright.lua.Environment;
import org.jspecify.annotations.Nullable;

/** What the functions of one piece of source text have in common. */
public final class Chunk {
    public final Environment environment;
    final long bytes;
    int stamp;

    /** The function that is the whole text. */
    public @Nullable Code main;

    public Chunk(Environment environment, long bytes) {
        this.environment = environment;
        this.bytes = bytes;
    }
}
