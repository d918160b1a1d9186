package dev.tilewright.gdx.internal.device;

/** Hears of buttons by the names that bindings use. */
@FunctionalInterface
public interface ButtonListener {
    /** The device of keys and mouse buttons. Pads count from 1. */
    int KEYBOARD = 0;

    /** A button is now so far down, from 0 to 1. */
    void button(String name, int device, double value);
}
