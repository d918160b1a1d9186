package dev.tilewright.world.input;

import dev.tilewright.world.Exposed;
import dev.tilewright.world.internal.input.InputFrame;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Consumer;

/** One player's actions in this tick. */
public class Actions {
    /** Past this many, names are made up as the game runs, and remembering them would be a leak. */
    private static final int MOST_NAMES = 256;

    InputFrame frame = InputFrame.NONE;

    private final String prefix;
    private final Consumer<String> firstUse;
    private final Map<String, String> keys = new HashMap<>();

    Actions(int player, Consumer<String> firstUse) {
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
