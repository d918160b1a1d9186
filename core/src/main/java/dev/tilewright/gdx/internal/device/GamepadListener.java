package dev.tilewright.gdx.internal.device;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.LifecycleListener;
import com.badlogic.gdx.controllers.Controllers;

/** Connects {@link Gamepads} to gdx-controllers. Where pads cannot be had, the game is played without them. */
public final class GamepadListener implements LifecycleListener {
    private final Gamepads pads;
    private boolean tried;
    private boolean listening;

    public GamepadListener(Gamepads pads) {
        this.pads = pads;
    }

    public void open() {
        if (tried) {
            return;
        }
        tried = true;
        try {
            Controllers.addListener(pads);
            Controllers.getControllers().forEach(pads::connected);
            Gdx.app.addLifecycleListener(this);
            listening = true;
        } catch (RuntimeException | LinkageError e) {
            Gdx.app.debug("tilewright", "no game pads", e);
        }
    }

    public void close() {
        if (listening) {
            Controllers.removeListener(pads);
            Gdx.app.removeLifecycleListener(this);
        }
        tried = false;
        listening = false;
    }

    /** The application is closing. Its pads are gone, and any call about them would start them up again. */
    @Override
    public void dispose() {
        listening = false;
    }

    @Override
    public void pause() {}

    @Override
    public void resume() {}
}
