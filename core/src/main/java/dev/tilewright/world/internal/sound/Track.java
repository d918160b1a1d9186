package dev.tilewright.world.internal.sound;

/**
 * Music, or an effect that loops, as the game wants it.
 *
 * @param path empty for silence
 * @param fade the seconds in which it takes over from what played before
 */
public record Track(String path, double volume, double pitch, double pan, double fade, boolean loop) {
    /** Music that loops at full volume. */
    public static Track music(String path, double fade) {
        return new Track(path, 1, 1, 0, fade, true);
    }
}
