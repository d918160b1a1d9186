package dev.tilewright.gdx.internal.shell;

import com.badlogic.gdx.InputProcessor;
import dev.tilewright.gdx.internal.menu.Menu;
import dev.tilewright.render.Renderer;
import org.jspecify.annotations.Nullable;

/** Something that a window has beside the game, such as saving, a console or an overlay. The last added is on top. */
public interface Feature {
    /** Called once, before there is anything to draw with. */
    default void install(Shell shell) {}

    /** Called in each frame, before its ticks. */
    default void frame() {}

    /** Adds to one of the standard menus, each time that it opens. */
    default void addEntries(Menu menu) {}

    /** Opens its menu, if it has one of the name that a script has given to {@code ui:menu}. */
    default void openMenu(String name) {}

    /** Gets keys, text and the mouse before menus and game do. They always hear of a release. */
    default @Nullable InputProcessor input() {
        return null;
    }

    /** Says whether it takes the press of a button, named as in bindings, before menus and game see it. */
    default boolean takes(String button) {
        return false;
    }

    /** Whether no ticks should run. */
    default boolean holdsGame() {
        return false;
    }

    /** Whether the game should play on while another window has the focus, as when its maker works in an editor. */
    default boolean playsInBackground() {
        return false;
    }

    /** Draws above the world, and below its HUD and menus. */
    default void drawOnWorld(Renderer renderer) {}

    /** Draws above the game and its menus. */
    default void draw(Renderer renderer) {}

    /** How much of the top of the window it covers, in an overlay's units, for others to keep clear of. */
    default double heightAtTop() {
        return 0;
    }

    default void dispose() {}
}
