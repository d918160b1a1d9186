package dev.tilewright.gdx.internal.workshop;

import com.badlogic.gdx.Input.Keys;

/**
 * The press of a key, as libGDX numbers it.
 *
 * @param control Ctrl, or a Mac's Command
 */
record KeyStroke(int key, boolean control, boolean shift, boolean alt) {
    boolean isEnter() {
        return (key == Keys.ENTER || key == Keys.NUMPAD_ENTER) && !alt;
    }
}
