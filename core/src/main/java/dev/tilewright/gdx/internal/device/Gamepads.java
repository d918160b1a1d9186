package dev.tilewright.gdx.internal.device;

import com.badlogic.gdx.controllers.Controller;
import com.badlogic.gdx.controllers.ControllerListener;
import com.badlogic.gdx.controllers.ControllerMapping;
import dev.tilewright.world.internal.input.Button;
import dev.tilewright.world.internal.input.Rumble;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Numbers the pads as they are plugged in, and names their buttons. A number that falls free goes to the next pad. */
public final class Gamepads implements ControllerListener {
    private static final List<String> BUTTONS = List.of(
            "a", "b", "x", "y", "start", "back", "l1", "r1", "l2", "r2", "l3", "r3", "left", "right", "up", "down");

    /** A stick at rest is never quite in the middle. */
    private static final double DEAD_ZONE = 0.2;

    /** Steps between 0 and 1; finer ones would fill a recording with a thumb's tremble. */
    private static final double STEPS = 64;

    /** Desktop pads give their triggers as these axes, which the mapping has no names for. */
    private static final int LEFT_TRIGGER = 4;

    private static final int RIGHT_TRIGGER = 5;

    private final List<@Nullable Controller> slots = new ArrayList<>();
    private final ButtonListener listener;

    public Gamepads(ButtonListener listener) {
        this.listener = listener;
    }

    @Override
    public void connected(Controller pad) {
        numberOf(pad);
    }

    @Override
    public void disconnected(Controller pad) {
        int slot = slots.indexOf(pad);
        if (slot >= 0) {
            slots.set(slot, null);
            Button.NAMES.stream()
                    .filter(name -> name.startsWith("pad:"))
                    .forEach(name -> listener.button(name, slot + 1, 0));
        }
    }

    @Override
    public boolean buttonDown(Controller pad, int code) {
        return button(pad, code, 1);
    }

    @Override
    public boolean buttonUp(Controller pad, int code) {
        return button(pad, code, 0);
    }

    @Override
    public boolean axisMoved(Controller pad, int axis, float value) {
        ControllerMapping map = pad.getMapping();
        if (axis == map.axisLeftX || axis == map.axisRightX) {
            String stick = axis == map.axisLeftX ? "pad:stick-" : "pad:rstick-";
            push(pad, stick + "left", -value);
            push(pad, stick + "right", value);
        } else if (axis == map.axisLeftY || axis == map.axisRightY) {
            String stick = axis == map.axisLeftY ? "pad:stick-" : "pad:rstick-";
            push(pad, stick + "up", -value);
            push(pad, stick + "down", value);
        } else if (axis == LEFT_TRIGGER || axis == RIGHT_TRIGGER) {
            push(pad, axis == LEFT_TRIGGER ? "pad:l2" : "pad:r2", value);
        }
        return false;
    }

    public boolean isAnyConnected() {
        return slots.stream().anyMatch(Objects::nonNull);
    }

    /** Vibrates the pad with this number, if there is one. */
    public void rumble(int number, Rumble rumble) {
        Controller pad = number >= 1 && number <= slots.size() ? slots.get(number - 1) : null;
        if (pad != null) {
            int millis = (int) Math.round(rumble.seconds() * 1000);
            // To SDL, no time at all means for ever.
            pad.startVibration(millis, millis == 0 ? 0 : (float) rumble.strength());
        }
    }

    private boolean button(Controller pad, int code, double value) {
        ControllerMapping map = pad.getMapping();
        int index = List.of(
                        map.buttonA,
                        map.buttonB,
                        map.buttonX,
                        map.buttonY,
                        map.buttonStart,
                        map.buttonBack,
                        map.buttonL1,
                        map.buttonR1,
                        map.buttonL2,
                        map.buttonR2,
                        map.buttonLeftStick,
                        map.buttonRightStick,
                        map.buttonDpadLeft,
                        map.buttonDpadRight,
                        map.buttonDpadUp,
                        map.buttonDpadDown)
                .indexOf(code);
        if (index >= 0) {
            listener.button("pad:" + BUTTONS.get(index), numberOf(pad), value);
        }
        return false;
    }

    private void push(Controller pad, String name, double tilt) {
        double share = tilt > DEAD_ZONE ? Math.min(1, (tilt - DEAD_ZONE) / (1 - DEAD_ZONE)) : 0;
        listener.button(name, numberOf(pad), Math.rint(share * STEPS) / STEPS);
    }

    private int numberOf(Controller pad) {
        if (!slots.contains(pad)) {
            if (!slots.contains(null)) {
                slots.add(null);
            }
            slots.set(slots.indexOf(null), pad);
        }
        return slots.indexOf(pad) + 1;
    }
}
