package dev.tilewright.world.sound;

import dev.tilewright.Internal;
import dev.tilewright.files.GameFile;

/** An effect to start, or with {@code stops} one to silence. */
@Internal
public record Cue(GameFile file, double volume, double pitch, double pan, boolean stops) {}
