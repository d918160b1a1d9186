package dev.tilewright.gdx.internal.widget;

import dev.tilewright.world.internal.input.Bindings;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What a button does on a screen. These buttons work whatever has been rebound, and beside them those of the action. */
public enum UiAction {
    UP("up", "up pad:up pad:stick-up"),
    DOWN("down", "down pad:down pad:stick-down"),
    LEFT("left", "left pad:left pad:stick-left"),
    RIGHT("right", "right pad:right pad:stick-right"),
    NEXT("", "tab"),
    PREVIOUS("", ""),
    PAGE_UP("", "pageup pad:l1"),
    PAGE_DOWN("", "pagedown pad:r1"),
    HOME("", "home"),
    END("", "end"),
    CONFIRM(Bindings.ACTION, "enter numpad-enter space pad:a"),
    ALT("", "delete pad:x"),
    GRAB("", "pad:y"),
    BACK(Bindings.PAUSE, "escape pad:b");

    private final String action;
    private final String buttons;

    UiAction(String action, String buttons) {
        this.action = action;
        this.buttons = buttons;
    }

    public static @Nullable UiAction of(String button, Bindings bindings) {
        UiAction bound = null;
        for (UiAction move : values()) {
            if (List.of(move.buttons.split(" ")).contains(button)) {
                return move;
            }
            bound = bound == null && bindings.works(move.action, button) ? move : bound;
        }
        return bound;
    }

    /** Whether holding its button makes it again and again. */
    public boolean repeats() {
        return compareTo(PAGE_DOWN) <= 0;
    }

    int dx() {
        return this == LEFT ? -1 : this == RIGHT ? 1 : 0;
    }

    public int dy() {
        return this == UP ? -1 : this == DOWN ? 1 : 0;
    }
}
