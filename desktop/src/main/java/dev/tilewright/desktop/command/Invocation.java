package dev.tilewright.desktop.command;

import dev.tilewright.desktop.pack.PackedGame;
import dev.tilewright.game.GameSetup;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What was started: the engine's own command, a game's main class, or a packaged game.
 *
 * @param engineClass the main class of the engine's own command
 * @param preparation what the main class adds to each setup
 * @param packed the game in the program's jar, if it has one
 */
public record Invocation(
        Class<?> engineClass,
        Class<?> mainClass,
        Consumer<GameSetup> preparation,
        @Nullable PackedGame packed) {
    /** The engine's own command, which has this main class. */
    public static Invocation engine(Class<?> mainClass) {
        return new Invocation(mainClass, mainClass, setup -> {}, null);
    }

    boolean isEngine() {
        return mainClass == engineClass && packed == null;
    }

    /** What the user types to start it. */
    String name() {
        return packed == null ? "tilewright" : packed.command();
    }

    GameSetup prepare(GameSetup setup) {
        preparation.accept(setup);
        return setup;
    }
}
