package dev.tilewright.world.internal.ui;

import java.util.List;
import java.util.Locale;

/** What the engine's own menus say, so that it can be gathered for translators with no window. */
public final class MenuTexts {
    /** The keys of the on-screen keyboard. Its translation gives a language its own letters. */
    public static final String KEYS = "abcdefghijklmnopqrstuvwxyz0123456789.,-'!?&_@/:+#*";

    public static final List<String> ALL = List.of(
            "Continue",
            "New game",
            "Options",
            "Quit",
            "Paused",
            "Resume",
            "Start again",
            "Progress that is not saved will be lost.",
            "Back",
            "You win!",
            "Game over",
            "Play again",
            "Try again",
            "Title screen",
            "Volume",
            "Music",
            "Effects",
            "Full screen",
            "Vibration",
            "Language",
            "Controls",
            "Player",
            "Reset",
            "Press a key or a button. Escape cancels.",
            "Save game",
            "Load game",
            "Saved",
            "Screenshot saved",
            "Empty",
            "Unreadable",
            "This save cannot be loaded",
            "Load the one before",
            "The game could not be saved.",
            "The save could not be loaded.",
            "OK",
            "Space",
            "Shift",
            "Backspace",
            "Mods",
            KEYS,
            "Changes count from the next game that is started or loaded.");

    private MenuTexts() {}

    /** What the Controls menu calls an action. */
    public static String ofAction(String action) {
        return action.substring(0, 1).toUpperCase(Locale.ROOT)
                + action.substring(1).replace('_', ' ');
    }
}
