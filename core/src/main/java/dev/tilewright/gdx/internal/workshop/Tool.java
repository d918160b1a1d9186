package dev.tilewright.gdx.internal.workshop;

import com.badlogic.gdx.Input.Keys;
import java.util.Locale;

/** What is worked by a key, a button above the console, or its name as a command. */
enum Tool {
    SHAPES(Keys.F2),
    ROUTES(Keys.F3),
    IDS(Keys.F4),
    TIMES(Keys.F10),
    PAUSE(Keys.F6),
    STEP(Keys.F7);

    final int key;

    Tool(int key) {
        this.key = key;
    }

    String command() {
        return name().toLowerCase(Locale.ROOT);
    }

    String label() {
        return name().charAt(0) + command().substring(1);
    }
}
