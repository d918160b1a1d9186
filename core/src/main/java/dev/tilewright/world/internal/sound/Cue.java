package dev.tilewright.world.internal.sound;

import dev.tilewright.files.GameFile;

/** An effect to start, or with {@code stops} one to silence. */
public record Cue(GameFile file, double volume, double pitch, double pan, boolean stops) {}
