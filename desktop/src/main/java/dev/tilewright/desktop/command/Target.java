package dev.tilewright.desktop.command;

import dev.tilewright.desktop.pack.PackedGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Settings;
import java.nio.file.Files;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The arguments that say which game is meant, for commands to mix in. */
final class Target {
    @Parameters(arity = "0..1", paramLabel = "TARGET", description = "A game's folder or a map. Default: this folder.")
    private @Nullable Path target;

    @Option(
            names = "--game",
            paramLabel = "DIR",
            description = "The game that a map belongs to. Default: the nearest above it.")
    private @Nullable Path game;

    @Mixin
    private ModOption mods = new ModOption();

    /** The setup of the game, whose scripts print to standard output. */
    GameSetup setup(Terminal terminal) {
        PackedGame packed = terminal.program().packed();
        GameSetup setup = packed != null ? inPackage(packed, terminal) : onDisk(terminal);
        return mods.applyTo(terminal.program().prepare(setup), terminal).output(terminal.out()::println);
    }

    /** A packaged game plays only itself, on one of its own maps or on one that a modder has made. */
    private GameSetup inPackage(PackedGame packed, Terminal terminal) {
        if (game != null || (target != null && Files.isDirectory(terminal.resolve(target)))) {
            throw new UsageException(
                    "this is " + packed.title() + ", which plays no other game; name a map or nothing");
        }
        if (target == null) {
            return packed.setup();
        }
        return packed.setup().map(Files.exists(terminal.resolve(target)) ? terminal.resolve(target) : target);
    }

    private GameSetup onDisk(Terminal terminal) {
        Path named = terminal.existing(target != null ? target : game != null ? game : Path.of(""));
        Path folder = game != null ? gameFolder(terminal.existing(game)) : null;
        GameSetup setup;
        if (Files.isDirectory(named)) {
            if (folder != null && !folder.equals(named)) {
                throw new UsageException("--game goes with a map, and " + named + " is a folder");
            }
            setup = Game.in(gameFolder(named));
        } else {
            folder = folder != null ? folder : gameAbove(named);
            setup = (folder != null ? Game.in(folder) : new GameSetup(terminal.folder(), false)).map(named);
        }
        return setup;
    }

    /** Whether nothing was named. */
    boolean isDefault() {
        return target == null && game == null;
    }

    /** A folder that has none of a game's parts is more likely a slip than an empty game. */
    static Path gameFolder(Path folder) {
        if (!Files.isDirectory(folder.resolve("scripts")) && !Files.isDirectory(folder.resolve("assets"))) {
            Path above = gameAbove(folder);
            throw new UsageException(folder + " is not a game's folder: it has no " + Settings.FILE
                    + (above != null
                            ? "; the game that it lies in is " + above
                            : "; name a game or a map, or make a game with 'tilewright new DIR'"));
        }
        return folder;
    }

    static @Nullable Path gameAbove(Path map) {
        Path folder = map.getParent();
        while (folder != null && !Files.isRegularFile(folder.resolve(Settings.FILE))) {
            folder = folder.getParent();
        }
        return folder;
    }
}
