package dev.tilewright.gdx.internal.shell;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.InputMultiplexer;
import com.badlogic.gdx.InputProcessor;
import dev.tilewright.gdx.internal.device.ButtonListener;
import dev.tilewright.gdx.internal.device.GamepadListener;
import dev.tilewright.gdx.internal.device.Gamepads;
import dev.tilewright.gdx.internal.device.HeldButtons;
import dev.tilewright.gdx.internal.device.Keyboard;
import dev.tilewright.world.internal.input.Bindings;
import java.util.HashSet;
import java.util.Set;

/** Sends each press to whoever has the player's attention: a feature, a menu, or else the game. */
final class InputRouter implements ButtonListener {
    /** A stick counts as pressed past the first and as let go below the second, so that it cannot flutter. */
    private static final double PRESSED = 0.5;

    private static final double LET_GO = 0.25;

    private final Shell shell;
    private final HeldButtons held;
    private final Keyboard keyboard = new Keyboard(this, this::point);
    private final GamepadListener padSocket = new GamepadListener(new Gamepads(this));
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
        public boolean touchUp(int x, int y, int finger, int button) {
            keyboard.touchUp(x, y, finger, button);
            return super.touchUp(x, y, finger, button);
        }
    };

    private boolean padInUse;
    private int pointerY;

    InputRouter(Shell shell, Bindings bindings) {
        this.shell = shell;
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

    void plugPads() {
        padSocket.open();
    }

    /** No release will be heard of any more, so nothing stays down. */
    void unplug() {
        padSocket.close();
        down.clear();
        taken.clear();
        held.releaseAll();
    }

    /** How far down the window the pointer is, in the frame buffer's pixels. */
    double pointerY() {
        return pointerY * Shell.bufferScale();
    }

    @Override
    public void button(String name, int device, double value) {
        String source = device + name;
        if (value >= PRESSED && down.add(source)) {
            if (padInUse != (device != KEYBOARD)) {
                padInUse = !padInUse;
                reconnect();
            }
            if (isTaken(name)) {
                taken.add(source);
            }
        } else if (value < LET_GO && down.remove(source)) {
            taken.remove(source);
            shell.menus().release(name);
        }
        held.set(name, device, taken.contains(source) || (shell.menus().top() != null && value < PRESSED) ? 0 : value);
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
        } else if (shell.menus().top() != null) {
            shell.menus().press(button, shell.bindings());
        } else if (shell.bindings().works(Bindings.PAUSE, button) && shell.hasPauseMenu()) {
            shell.pause();
        } else {
            return false;
        }
        return true;
    }

    private void point(int x, int y) {
        pointerY = y;
        shell.display().point(x * Shell.bufferScale(), y * Shell.bufferScale());
    }
}
