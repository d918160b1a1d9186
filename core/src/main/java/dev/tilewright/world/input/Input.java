package dev.tilewright.world.input;

import dev.tilewright.Internal;
import dev.tilewright.problem.Location;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.Saved;
import dev.tilewright.world.World;
import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.input.Button;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.input.Rumble;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.internal.types.NameLocator;
import dev.tilewright.world.view.Camera;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * What the players do in this tick with keyboard, mouse and gamepads, as the actions that {@code game.lua} names. Its own
 * are the first player's.
 */
public final class Input extends Actions {
    private final World world;
    private final Bindings bindings;
    private final Actions[] players = new Actions[Button.MOST_PLAYERS];
    private Bindings inUse;
    private boolean padInUse;
    private double screenX;
    private double screenY;

    @Saved("rumbles")
    private Map<Integer, Rumble> latestRumbles = new TreeMap<>();

    /** The input of a world. */
    @Internal
    public Input(World world, Bindings bindings) {
        super(world, 1, checker(world, bindings));
        this.world = world;
        this.bindings = bindings;
        inUse = bindings;
        players[0] = this;
        for (int i = 1; i < players.length; i++) {
            players[i] = new Actions(world, i + 1, checker(world, bindings));
        }
        for (Actions player : players) {
            player.rumbles = () -> latestRumbles;
        }
    }

    /** The actions of a player at this machine, counted from 1. Each has a pad if {@code game.lua} sets players. */
    @Exposed(query = true)
    public Actions player(int number) {
        if (number < 1 || number > players.length) {
            throw new IllegalArgumentException("the player must be from 1 to " + players.length + ", but is " + number);
        }
        return players[number - 1];
    }

    /** Where the pointer is in the world, in the coordinates that entities have. */
    @Exposed(field = true)
    public double pointerX() {
        Camera camera = Simulation.of(world).screen.cameraAt(screenX, screenY);
        return camera.worldX(screenX - camera.left(), screenY - camera.top());
    }

    /** Where the pointer is in the world, in the coordinates that entities have. */
    @Exposed(field = true)
    public double pointerY() {
        Camera camera = Simulation.of(world).screen.cameraAt(screenX, screenY);
        return camera.worldY(screenX - camera.left(), screenY - camera.top());
    }

    /** Where the pointer is in the view, in the coordinates of {@code hud}. */
    @Exposed(field = true)
    public double screenX() {
        return screenX;
    }

    /** Where the pointer is in the view, in the coordinates of {@code hud}. */
    @Exposed(field = true)
    public double screenY() {
        return screenY;
    }

    /**
     * The name of a button that works the action, such as "Space", for a hint. In {@code draw} and {@code hud} it
     * follows the player's own keys, layout and pad. Elsewhere it is the game's key, so that play is the same for everyone.
     */
    @Exposed(query = true)
    public String label(String action) {
        boolean drawing = Simulation.of(world).isDrawing();
        Bindings shown = drawing ? inUse : bindings;
        List<Button> buttons = shown.buttons(action);
        for (Button button : buttons) {
            if (button.player() == 1 && button.isPad() == (drawing && padInUse)) {
                return shown.label(button);
            }
        }
        return buttons.isEmpty() ? "" : shown.label(buttons.get(0));
    }

    /** The buttons as the game binds them. */
    @Internal
    public Bindings bindings() {
        return bindings;
    }

    /** Says what the player really holds, for {@link #label}. */
    @Internal
    public void describe(Bindings rebound, boolean pad) {
        inUse = rebound;
        padInUse = pad;
    }

    /** Begins a tick. While something else has the player's attention, entities see the pointer and nothing more. */
    @Internal
    public void receive(InputFrame next, boolean muted) {
        screenX = next.x();
        screenY = next.y();
        for (Actions player : players) {
            player.frame = muted ? InputFrame.NONE : next;
        }
    }

    /** Controls that warn of an action which this input does not have. */
    @Internal
    public Controls newControls() {
        return new Controls(checker(world, bindings));
    }

    private static Consumer<String> checker(World world, Bindings bindings) {
        return action -> {
            if (!bindings.actions().contains(action)) {
                Location at =
                        NameLocator.of(action, "input", Simulation.of(world).files, Location.of("scripts/game.lua"));
                Simulation.of(world)
                        .problems
                        .warning("unknown-action", at, Bindings.unknown(action, bindings.actions()));
            }
        };
    }
}
