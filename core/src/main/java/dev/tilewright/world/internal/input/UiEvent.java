package dev.tilewright.world.internal.input;

import java.util.Locale;

/**
 * What the player has done to a widget. It says nothing of where that was drawn, so a recording of it plays the same in
 * any language, font and window.
 *
 * @param screen the number of the screen, of all that the game has opened
 * @param widget the number of the widget, in the order of its screen's description
 * @param item the index of a list's or a grid's item, from 1; otherwise 0
 * @param text the new value, or the widget and item that were dragged, as in {@code 4.12}
 */
public record UiEvent(Type type, int screen, int widget, int item, String text) {
    /** Replays hold these names. */
    public enum Type {
        CLICK,
        ALT_CLICK,
        FOCUS,
        CHANGE,
        SUBMIT,
        DROP,
        CLOSE,
        /** A click on whatever has this text, from a test or a bot. */
        PICK,
        /** Characters for whichever field is there, from a test or a bot. */
        TYPE
    }

    /** One that is for no widget in particular. */
    public static UiEvent of(Type type, String text) {
        return new UiEvent(type, 0, 0, 0, text);
    }

    /** As in {@code change,1,4,0,Ann}. */
    String encode() {
        return type.name().toLowerCase(Locale.ROOT) + "," + screen + "," + widget + "," + item + ","
                + InputFrame.escape(text);
    }

    static UiEvent decode(String word) {
        String[] parts = word.split(",", 5);
        return new UiEvent(
                Type.valueOf(parts[0].toUpperCase(Locale.ROOT)),
                Integer.parseInt(parts[1]),
                Integer.parseInt(parts[2]),
                Integer.parseInt(parts[3]),
                InputFrame.unescape(parts[4]));
    }
}
