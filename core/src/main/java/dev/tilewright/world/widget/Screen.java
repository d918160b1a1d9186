package dev.tilewright.world.widget;

import dev.tilewright.Internal;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.time.Activity;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Widgets that are open: a screen, a HUD or a game's options. A task can wait for it to close. */
public abstract class Screen extends Activity {
    /** Only the engine makes screens. */
    @Internal
    protected Screen() {}

    /** Closes it. */
    @Exposed
    public final void close() {
        close(null);
    }

    /** Closes it with a result, which is what waiting for it gives. */
    @Exposed
    public abstract void close(@Nullable Object result);

    /** The value of the toggle, slider, choice, field, tabs, list or grid that has this {@code id}. */
    @Exposed(query = true)
    public abstract @Nullable Object value(String id);

    /** Changes properties of the widget that has this {@code id}, as in {@code screen:set("total", { text = "9" })}. */
    @Exposed
    public abstract void set(String id, Map<String, ?> properties);

    /** Calls the method that described it once more, and shows what that gives. Widgets keep their values. */
    @Exposed
    public abstract void rebuild();
}
