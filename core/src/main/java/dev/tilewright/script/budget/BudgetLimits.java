package dev.tilewright.script.budget;

/**
 * The figures of the budgets, which docs/sandbox.md explains.
 *
 * @param work the steps of one call into a script
 * @param workPerTick the steps that the game, and each mod, may take in a tick on average
 * @param memory the bytes that all scripts together may keep, of which one mod may have half
 * @param lines how many a script may print at once
 */
public record BudgetLimits(long work, long workPerTick, long memory, int lines) {
    public static final BudgetLimits DEFAULT = new BudgetLimits(500_000_000, 25_000_000, 96L << 20, 5_000);
}
