package dev.tilewright.desktop.command;

import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import java.nio.file.Path;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

/** The argument of the commands that take a whole game and never a map, for them to mix in. */
final class GameFolder {
    @Parameters(arity = "0..1", paramLabel = "GAME", description = "A game's folder. Default: this folder.")
    private Path folder = Path.of("");

    @Mixin
    private ModOption mods = new ModOption();

    /** A new setup of the game, whose scripts print to standard error. */
    GameSetup setup(Terminal terminal) {
        GameSetup setup = Game.in(Target.gameFolder(terminal.existing(folder)));
        return mods.applyTo(terminal.program().prepare(setup), terminal).output(terminal.err()::println);
    }
}
