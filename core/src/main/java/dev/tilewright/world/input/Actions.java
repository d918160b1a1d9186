package dev.tilewright.world.input;

import dev.tilewright.Internal;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.input.Rumble;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** One player's actions in this tick. */
public class Actions {
    private static final int LONGEST_RUMBLE = 60;

    /** Past this many, names are made up as the game runs, and remembering them would be a leak. */
    private static final int MOST_NAMES = 256;

    InputFrame frame = InputFrame.NONE;

    /** The latest rumble of each player, which the input saves for all. */
    Supplier<Map<Integer, Rumble>> rumbles = Map::of;

    private final World world;
    private final int player;
    private final String prefix;
    private final Consumer<String> firstUse;
    private final Map<String, String> keys = new HashMap<>();
    private @Nullable Rumble rumble;

    Actions(World world, int player, Consumer<String> firstUse) {
        this.world = world;
        this.player = player;
        this.firstUse = firstUse;
        prefix = player == 1 ? "" : player + ":";
    }

    /** Whether the action is held. Even the shortest press is down for one tick. */
    @Exposed(query = true)
    public final boolean down(String action) {
        return value(action) >= Controls.THRESHOLD;
    }

    /** Whether the action went down in this tick. */
    @Exposed(query = true)
    public final boolean pressed(String action) {
        return frame.pressed().contains(key(action));
    }

    /** Whether the action was let go in this tick. */
    @Exposed(query = true)
    public final boolean released(String action) {
        return frame.released().contains(key(action));
    }

    /** How far the action is held, from 0 to 1. A key gives 0 or 1; a stick or trigger gives anything between. */
    @Exposed(query = true)
    public final double value(String action) {
        Double value = frame.held().get(key(action));
        return value == null ? 0 : value;
    }

    /** Two actions as one axis from -1 to 1, as in {@code input:axis("left", "right")}. */
    @Exposed(query = true)
    public final double axis(String negative, String positive) {
        return value(positive) - value(negative);
    }

    /**
     * Vibrates the gamepad that this player is using, with a strength from 0 to 1, for up to 60 seconds. It takes the
     * place of an earlier rumble, so a strength of 0 stops that.
     */
    @Exposed
    public final void rumble(double strength, double seconds) {
        Simulation.of(world).checkMayChange();
        if (!(strength >= 0 && strength <= 1)) {
            throw new IllegalArgumentException("strength must be from 0 to 1, but is " + strength);
        }
        if (!(seconds >= 0 && seconds <= LONGEST_RUMBLE)) {
            throw new IllegalArgumentException("seconds must be from 0 to " + LONGEST_RUMBLE + ", but is " + seconds);
        }
        Rumble latest = new Rumble(strength, seconds, Simulation.of(world).tick());
        rumbles.get().put(player, latest);
        if (!Simulation.of(world).repeating) {
            rumble = latest;
        }
    }

    /** The strength of the rumble that is going on, or 0, whether or not there is a gamepad. */
    @Exposed(field = true)
    public final double rumbling() {
        Rumble latest = rumbles.get().get(player);
        Simulation simulation = Simulation.of(world);
        return latest != null && (simulation.tick() - latest.began()) * simulation.dt < latest.seconds()
                ? latest.strength()
                : 0;
    }

    /** Takes the latest rumble that no gamepad has been told of. */
    @Internal
    public final @Nullable Rumble takeRumble() {
        Rumble taken = rumble;
        rumble = null;
        return taken;
    }

    private String key(String action) {
        String key = keys.get(action);
        if (key == null) {
            key = prefix.concat(action);
            if (keys.size() < MOST_NAMES) {
                keys.put(action, key);
                firstUse.accept(action);
            }
        }
        return key;
    }
}
