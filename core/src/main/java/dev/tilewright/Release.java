package dev.tilewright;

/** A release of the engine, as the setting {@code engine} names the one that a game is written for. */
@Internal
public enum Release {
    V0_1,
    V0_2;

    /** This engine's own. */
    public static final Release LATEST = V0_2;

    /** Whether a game that is written for this release gets the new behaviour. */
    public boolean has(Difference difference) {
        return compareTo(difference.since()) >= 0;
    }

    /** As a game writes it, such as {@code 0.2}. */
    @Override
    public String toString() {
        return name().substring(1).replace('_', '.');
    }
}
