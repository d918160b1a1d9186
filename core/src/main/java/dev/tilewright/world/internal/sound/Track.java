package dev.tilewright.world.internal.sound;

/**
 * Music as the game wants it.
 *
 * @param path empty for silence
 * @param fade the seconds in which it takes over from what played before
 * @param loopStart in seconds, as the end is; where both are 0, the file's own loop points count
 */
public record Track(
        String path,
        double volume,
        double pitch,
        double pan,
        double fade,
        boolean loop,
        double loopStart,
        double loopEnd) {
    /** Music that loops at full volume. */
    public static Track music(String path, double fade) {
        return new Track(path, 1, 1, 0, fade, true, 0, 0);
    }
}
