package dev.tilewright.world.internal.time;

import dev.tilewright.Difference;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.Options;
import dev.tilewright.world.internal.sim.LimitException;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.Map;
import java.util.TreeMap;

/** How fast the world's time runs, and who holds it still. */
public final class GameClock {
    /** The greatest time scale, of the world and of an entity. */
    public static final double FASTEST = 100;

    /** The name of the pause that {@code world.paused} sets. */
    public static final String UNNAMED = "";

    /** The name of the pause in which a door fades out. */
    public static final String DOOR = "door";

    public static final long ENDLESS = Long.MAX_VALUE;

    private static final int MOST_PAUSES = 64;
    private static final int LONGEST_NAME = 100;

    private final Simulation simulation;

    @Saved("speed")
    private double speed = 1;

    /** The ticks by which the world's time is ahead of the ticks that were played. */
    @Saved("gained")
    private double gained;

    /** The ticks that each has left. A world that is paused with none here has only the unnamed pause. */
    @Saved("pauses")
    private final Map<String, Long> pauses = new TreeMap<>();

    private double pace = 1;

    public GameClock(Simulation simulation) {
        this.simulation = simulation;
    }

    public double speed() {
        return speed;
    }

    public void setSpeed(double factor) {
        simulation.checkMayChange();
        speed = Options.within("speed", factor, 0, FASTEST);
    }

    /** The speed of the tick that is running, which is the same for all of its entities. */
    public double pace() {
        return pace;
    }

    public double gained() {
        return gained;
    }

    /** A tick begins in which the world goes on. */
    public void play() {
        pace = speed;
        gained += pace - 1;
    }

    /** A tick begins in which the world is paused. */
    public void countDown() {
        if (!pauses.isEmpty()) {
            pauses.replaceAll((name, left) -> left == ENDLESS ? left : left - 1);
            pauses.values().removeIf(left -> left <= 0);
            simulation.setPaused(!pauses.isEmpty());
        }
    }

    /** Holds the world for at least so many more ticks. */
    public void pause(String name, long ticks) {
        simulation.checkMayChange();
        if (name.length() > LONGEST_NAME) {
            throw new IllegalArgumentException("the name of a pause may have " + LONGEST_NAME + " characters");
        }
        boolean isOwn = name.equals(UNNAMED) || name.equals(DOOR);
        if (pauses.size() >= simulation.costs.share(MOST_PAUSES) && !pauses.containsKey(name) && !isOwn) {
            throw new LimitException("there are " + pauses.size() + " pauses at once; is each resumed?");
        }
        if (simulation.paused() && pauses.isEmpty()) {
            pauses.put(UNNAMED, ENDLESS);
        }
        pauses.merge(name, ticks, Math::max);
        simulation.setPaused(true);
    }

    /** Ends one pause, and returns whether it was on. */
    public boolean resume(String name) {
        simulation.checkMayChange();
        boolean wasOn = isOn(name);
        if (wasOn) {
            pauses.remove(name);
            simulation.setPaused(!pauses.isEmpty());
        }
        return wasOn;
    }

    public boolean isOn(String name) {
        return pauses.isEmpty() ? simulation.paused() && name.equals(UNNAMED) : pauses.containsKey(name);
    }

    /** What setting {@code world.paused} does. */
    public void setUnnamed(boolean on) {
        if (on) {
            pause(UNNAMED, ENDLESS);
            return;
        }
        resume(UNNAMED);
        if (!simulation.release.has(Difference.DOOR_PAUSE)) {
            resume(DOOR);
        }
    }
}
