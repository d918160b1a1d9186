package fireflies;

/** The weather, which whoever starts the game provides. */
public interface Wind {
    /** Pixels a second towards the east, at a time of the game. */
    double speedAt(double seconds);
}
