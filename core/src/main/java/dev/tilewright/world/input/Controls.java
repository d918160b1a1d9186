package dev.tilewright.world.input;

import dev.tilewright.Internal;
import dev.tilewright.world.internal.input.Button;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.input.UiEvent;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/**
 * Works a game's actions from outside, as a player's hands do: for tests, bots and devices of your own. What is done
 * between two ticks arrives in the next, and a press that is already over by then is down for that one tick. The second
 * player's {@code jump} is named {@code 2:jump}. An action that the game does not have is a warning among its problems.
 */
public final class Controls {
    /** From here on, an action on a stick or trigger counts as down. */
    static final double THRESHOLD = 0.3;

    private final Map<String, Double> held = new HashMap<>();
    private final Set<String> pressed = new HashSet<>();
    private final Set<String> released = new HashSet<>();
    private final List<String> commands = new ArrayList<>();
    private final Set<String> checked = new HashSet<>();
    private final Consumer<String> checker;
    private final List<UiEvent> events = new ArrayList<>();
    private double x;
    private double y;
    private int choice;
    private boolean paused;
    private boolean changed;
    private InputFrame last = InputFrame.NONE;

    /** Nothing is held, and any name is an action. */
    @Internal
    public Controls() {
        this(action -> {});
    }

    /** Nothing is held. The checker is told of each action, without its player, when that is first worked. */
    @Internal
    public Controls(Consumer<String> checker) {
        this.checker = checker;
    }

    /** Holds an action down until it is released. */
    public void press(String action) {
        set(action, 1);
    }

    /** Lets go of an action. */
    public void release(String action) {
        set(action, 0);
    }

    /** Presses an action for one tick. */
    public void tap(String action) {
        press(action);
        release(action);
    }

    /** Holds an action part of the way, from 0 to 1, as a stick does. */
    public void set(String action, double value) {
        String name = action.startsWith("1:") ? action.substring(2) : action;
        if (checked.add(name)) {
            checker.accept(name.replaceFirst("^[2-" + Button.MOST_PLAYERS + "]:", ""));
        }
        double before = held.getOrDefault(name, 0.0);
        if (InputFrame.strength(value) == before) {
            return;
        }
        changed = true;
        if (value == 0) {
            held.remove(name);
        } else {
            held.put(name, value);
        }
        if (value >= THRESHOLD && before < THRESHOLD) {
            pressed.add(name);
        } else if (value < THRESHOLD && before >= THRESHOLD) {
            released.add(name);
        }
    }

    /** Holds an action that was down before this game began, and so has no press in it. */
    @Internal
    public void keepHolding(String action, double value) {
        if (value > 0) {
            held.put(action, value);
            changed = true;
        }
    }

    /** Moves the pointer to a point of the view. */
    public void point(double x, double y) {
        changed |= this.x != InputFrame.coordinate(x) || this.y != InputFrame.coordinate(y);
        this.x = x;
        this.y = y;
    }

    /** Clicks the dialogue's choice with this text, or the widget with this text or id, on the top screen or else in a HUD. */
    public void click(String text) {
        send(UiEvent.of(UiEvent.Type.PICK, text));
    }

    /** Types into the text field of the top screen. A line break is Enter, and {@code \b} is Backspace. */
    public void type(String text) {
        send(UiEvent.of(UiEvent.Type.TYPE, text));
    }

    /** Sends what the player has done to a widget along with the next tick. */
    @Internal
    public void send(UiEvent event) {
        events.add(event);
        changed = true;
    }

    /** Whether events of widgets are waiting for a tick. */
    @Internal
    public boolean hasEvents() {
        return !events.isEmpty();
    }

    /** Points at a choice of the open dialogue, counted from 1. */
    @Internal
    public void choose(int choice) {
        this.choice = choice;
        changed = true;
    }

    /** Holds the game still, as a menu does, or lets it go on. */
    @Internal
    public void pause(boolean paused) {
        changed |= this.paused != paused;
        this.paused = paused;
    }

    /** Sends a line of the console along with the next tick, so that a recording has it. */
    @Internal
    public void command(String line) {
        commands.add(line);
        changed = true;
    }

    /** Whether commands are waiting for a tick. */
    @Internal
    public boolean hasCommands() {
        return !commands.isEmpty();
    }

    /** What has happened since the last call. While nothing changes, it is the same object. */
    @Internal
    public InputFrame take() {
        if (!changed) {
            return last;
        }
        Map<String, Double> down = new HashMap<>(held);
        Set<String> tapped = new HashSet<>();
        for (String action : pressed) {
            if (held.getOrDefault(action, 0.0) < THRESHOLD) {
                down.put(action, 1.0);
                released.remove(action);
                tapped.add(action);
            }
        }
        last = new InputFrame(down, pressed, released, x, y, choice, paused, commands, events);
        changed = !pressed.isEmpty() || !released.isEmpty() || !commands.isEmpty() || !events.isEmpty() || choice != 0;
        pressed.clear();
        released.clear();
        released.addAll(tapped);
        commands.clear();
        events.clear();
        choice = 0;
        return last;
    }
}
