package dev.tilewright.desktop.command;

import dev.tilewright.desktop.debug.DebugSession;
import dev.tilewright.desktop.debug.Launch;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Play;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** {@code tilewright debug}. */
@Command(
        description =
                "Debugs a game's scripts for an editor, by the Debug Adapter Protocol on standard input and output.")
final class DebugCommand implements Subcommand {
    @Override
    public int run(Terminal terminal) {
        DebugSession.serve(new CommandLauncher(terminal), System.in, terminal.out());
        return 0;
    }

    /** Reads a launch as the options of {@code run}, so that it finds a game, and refuses one, as that does. */
    private static final class CommandLauncher implements Launch.Launcher {
        @Mixin
        private Target target = new Target();

        @Mixin
        private PlayOptions options = new PlayOptions();

        private final Terminal terminal;

        CommandLauncher(Terminal terminal) {
            this.terminal = terminal;
        }

        @Override
        public GameSetup setup(Launch launch) {
            Path program = terminal.existing(launch.program());
            List<String> arguments = new ArrayList<>(List.of(program.toString()));
            launch.mods().forEach(mod -> arguments.add("--mod=" + find(mod, program)));
            if (launch.replay() != null) {
                arguments.add("--replay=" + find(launch.replay(), program));
            }
            if (launch.load() != null) {
                arguments.add("--load=" + find(launch.load(), program));
            }
            target = new Target();
            options = new PlayOptions();
            new CommandLine(this).setExpandAtFiles(false).parseArgs(arguments.toArray(String[]::new));
            options.check(terminal);
            GameSetup setup = target.setup(terminal);
            return launch.headless()
                    ? setup.seed(Objects.requireNonNullElse(launch.seed(), 0L))
                    : ModOption.asPlayerChose(setup)
                            .seed(Objects.requireNonNullElse(launch.seed(), System.currentTimeMillis()));
        }

        @Override
        public Play start(Launch launch, GameSetup setup) {
            return options.start(setup, launch.ticks() != null, terminal);
        }

        /** An editor starts its adapter in any folder, so a path may also be from the game's. */
        private Path find(Path typed, Path program) {
            Path inGame = Files.isDirectory(program) ? program.resolve(typed) : program.resolveSibling(typed);
            return Files.exists(inGame) ? inGame : terminal.existing(typed);
        }
    }
}
