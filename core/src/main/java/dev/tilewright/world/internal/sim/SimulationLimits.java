package dev.tilewright.world.internal.sim;

/**
 * Where the world stops a chain that would never end.
 *
 * @param entities the most that one map holds before a spawn is refused
 * @param activities the most timers, tweens, tasks and listeners of one entity
 * @param maps the most maps that scripts may have created at one time
 * @param nesting how deep callbacks may go that cause each other at once, as when {@code init} spawns
 * @param sleepingEntities how many entities of sleeping maps are in memory before some are archived, or -1
 *     to leave that to the {@link MapArchiver}
 * @param archiveBytes how much text all archives may hold before they are compressed
 */
public record SimulationLimits(
        int entities, int activities, int maps, int nesting, int sleepingEntities, long archiveBytes) {
    public static final SimulationLimits DEFAULT = new SimulationLimits(250_000, 10_000, 10_000, 64, -1, 96 << 20);

    /** The most for {@code nesting}. Each level takes several kilobytes of the JVM's stack. */
    public static final int DEEPEST = 96;
}
