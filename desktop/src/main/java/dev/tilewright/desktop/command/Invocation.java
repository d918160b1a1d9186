package dev.tilewright.desktop.command;

import dev.tilewright.desktop.Main;
import dev.tilewright.desktop.pack.PackedGame;
import dev.tilewright.game.GameSetup;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * What was started: the engine's own command, a game's main class, or a packaged game.
 *
 * @param preparation what the main class adds to each setup
 * @param packed the game in the program's jar, if it has one
 */
public record Invocation(
        Class<?> mainClass,
        Consumer<GameSetup> preparation,
        @Nullable PackedGame packed) {
    static Invocation engine() {
        return new Invocation(Main.class, setup -> {}, null);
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
