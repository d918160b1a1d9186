package dev.tilewright.gdx.internal.device;

import dev.tilewright.world.input.Controls;
import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.input.Button;
import java.util.HashMap;
import java.util.Map;

/** The buttons that are down for the game, and the actions that follow: each is as far down as its furthest button. */
public final class HeldButtons {
    private final Map<DeviceButton, Double> held = new HashMap<>();

    /** What was last passed on, so that an action which other code is holding is left alone. */
    private final Map<String, Double> passed = new HashMap<>();

    private Bindings bindings;
    private Controls controls;

    private record DeviceButton(String name, int device) {}

    public HeldButtons(Bindings bindings, Controls controls) {
        this.bindings = bindings;
        this.controls = controls;
    }

    /** Goes by other bindings, or works another game. */
    public void connect(Bindings bindings, Controls controls) {
        if (controls != this.controls) {
            // A key that has loaded a game is still down, and must not load it again.
            passed.forEach(controls::keepHolding);
        }
        this.bindings = bindings;
        this.controls = controls;
        passOn();
    }

    public void set(String name, int device, double value) {
        DeviceButton source = new DeviceButton(name, device);
        Double before = value == 0 ? held.remove(source) : held.put(source, value);
        if (value != (before == null ? 0 : before)) {
            passOn();
        }
    }

    public void releaseAll() {
        held.clear();
        passOn();
    }

    private void passOn() {
        for (int player = 1; player <= bindings.players(); player++) {
            for (String action : bindings.actions()) {
                String name = player == 1 ? action : player + ":" + action;
                double value = valueOf(action, player);
                if (value != passed.getOrDefault(name, 0.0)) {
                    passed.put(name, value);
                    controls.set(name, value);
                }
            }
        }
    }

    private double valueOf(String action, int player) {
        double furthest = 0;
        for (Button button : bindings.buttons(action)) {
            for (Map.Entry<DeviceButton, Double> down : held.entrySet()) {
                // With more pads than players, they are dealt round again; so one player can pick up any pad.
                int owner = button.isPad() ? (down.getKey().device - 1) % bindings.players() + 1 : button.player();
                if (owner == player && button.matches(down.getKey().name)) {
                    furthest = Math.max(furthest, down.getValue());
                }
            }
        }
        return furthest;
    }
}
