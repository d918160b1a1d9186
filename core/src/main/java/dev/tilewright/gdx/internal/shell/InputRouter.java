package dev.tilewright.gdx.internal.shell;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.InputProcessor;
import dev.tilewright.gdx.internal.device.ButtonListener;
import dev.tilewright.gdx.internal.device.GamepadListener;
import dev.tilewright.gdx.internal.device.Gamepads;
import dev.tilewright.gdx.internal.device.HeldButtons;
import dev.tilewright.gdx.internal.device.Keyboard;
import dev.tilewright.gdx.internal.menu.UiInput;
import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.input.Button;
import dev.tilewright.world.internal.input.Rumble;
import java.util.HashSet;
import java.util.Set;

/** Sends each press to whoever has the player's attention: a feature, widgets, or else the game. */
final class InputRouter implements ButtonListener {
    /** A stick counts as pressed past the first and as let go below the second, so that it cannot flutter. */
    private static final double PRESSED = 0.5;

    private static final double LET_GO = 0.25;

    final UiInput widgets;
    private final Shell shell;
    private final HeldButtons held;
    private final Keyboard keyboard = new Keyboard(this, this::point);
    private final Gamepads pads = new Gamepads(this);
    private final GamepadListener gamepadListener = new GamepadListener(pads);

    /** The device on which each player last pressed something. */
    private final int[] lastDevices = new int[Button.MOST_PLAYERS];

    private final Set<String> down = new HashSet<>();

    /** Those whose press was not the game's, which hears nothing of them until they are let go. */
    private final Set<String> taken = new HashSet<>();

    private final InputMultiplexer processor = new InputMultiplexer(keyboard) {
        @Override
        public boolean keyUp(int key) {
            keyboard.keyUp(key);
            return super.keyUp(key);
        }

        @Override
        public boolean keyTyped(char character) {
            return super.keyTyped(character) || widgets.type(character);
        }

        @Override
        public boolean touchUp(int x, int y, int finger, int button) {
            keyboard.touchUp(x, y, finger, button);
            return super.touchUp(x, y, finger, button);
        }
    };

    private boolean focused = true;
    private boolean rumbling;
    private boolean padInUse;
    private int pointerY;

    InputRouter(Shell shell, Bindings bindings) {
        this.shell = shell;
        widgets = new UiInput(shell.layers(), key -> down.contains(KEYBOARD + key), shell.play()::isFed);
        held = new HeldButtons(bindings, shell.controls());
    }

    InputProcessor processor() {
        return processor;
    }

    void putInFront(InputProcessor first) {
        processor.addProcessor(0, first);
    }

    /** Follows a change of the bindings or of the game. */
    void reconnect() {
        held.connect(shell.bindings(), shell.controls());
        shell.game().input().describe(shell.bindings(), padInUse);
    }

    /** Passes on the rumble that the game has asked for. While it is held, the pads are still. */
    void updatePads(boolean gameHeld) {
        gamepadListener.open();
        if (gameHeld) {
            stopRumble();
        }
        for (int i = 0; i < lastDevices.length; i++) {
            Rumble rumble = shell.game().input().player(i + 1).takeRumble();
            if (rumble != null && !gameHeld && shell.preferences().vibration()) {
                pads.rumble(lastDevices[i], rumble);
                rumbling = true;
            }
        }
    }

    boolean hasPad() {
        return pads.isAnyConnected();
    }

    /** With no focus, keys are let go unheard, and pads speak to whichever program has it. */
    void setFocused(boolean focused) {
        this.focused = focused;
        if (!focused) {
            releaseAll();
        }
    }

    void unplug() {
        gamepadListener.close();
        releaseAll();
    }

    private void releaseAll() {
        down.forEach(source -> widgets.release(source.substring(1)));
        down.clear();
        taken.clear();
        held.releaseAll();
    }

    private void stopRumble() {
        for (int pad = 1; rumbling && pad <= Button.MOST_PLAYERS; pad++) {
            pads.rumble(pad, new Rumble(0, 0, 0));
        }
        rumbling = false;
    }

    /** How far down the window the pointer is, in the frame buffer's pixels. */
    double pointerY() {
        return pointerY * Shell.bufferScale();
    }

    @Override
    public void button(String name, int device, double value) {
        if (!focused && device != KEYBOARD) {
            return;
        }
        String source = device + name;
        if (value >= PRESSED && down.add(source)) {
            if (device != KEYBOARD || shell.bindings().players() == 1) {
                lastDevices[Math.max(0, device - 1) % shell.bindings().players()] = device;
            }
            if (padInUse != (device != KEYBOARD)) {
                padInUse = !padInUse;
                reconnect();
                shell.remeasure();
            }
            if (isTaken(name)) {
                taken.add(source);
            }
        } else if (value < LET_GO && down.remove(source)) {
            taken.remove(source);
            widgets.release(name);
        }
        held.set(name, device, taken.contains(source) || (value < PRESSED && widgets.hasAttention()) ? 0 : value);
    }

    private boolean isTaken(String button) {
        for (int i = shell.features().size() - 1; i >= 0; i--) {
            if (shell.features().get(i).takes(button)) {
                return true;
            }
        }
        boolean alt = down.contains(KEYBOARD + "lalt") || down.contains(KEYBOARD + "ralt");
        if ((button.equals("f11") && !shell.isBound(button)) || (button.equals("enter") && alt)) {
            shell.setFullScreen(!Gdx.graphics.isFullscreen());
        } else if (widgets.press(button, shell.bindings())) {
            return true;
        } else if (shell.bindings().works(Bindings.PAUSE, button) && shell.hasPauseMenu()) {
            shell.pause();
        } else {
            return false;
        }
        return true;
    }

    private void point(int x, int y) {
        pointerY = y;
        shell.composer().point(x * Shell.bufferScale(), y * Shell.bufferScale(), widgets);
    }
}
