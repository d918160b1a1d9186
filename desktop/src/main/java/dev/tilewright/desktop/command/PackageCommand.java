package dev.tilewright.desktop.command;

import dev.tilewright.check.Checker;
import dev.tilewright.desktop.pack.AppFolder;
import dev.tilewright.desktop.pack.GameJar;
import dev.tilewright.desktop.pack.Output;
import dev.tilewright.desktop.pack.ShippedFiles;
import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Severity;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tilewright package}. */
@Command(description = "Checks a game, and writes it with the engine into one jar for players.")
final class PackageCommand implements Subcommand {
    @Parameters(arity = "0..1", paramLabel = "GAME", description = "A game's folder. Default: this folder.")
    private Path folder = Path.of("");

    @Option(names = "--out", required = true, paramLabel = "DIR", description = "The folder to write into.")
    private Path out = Path.of("");

    @Option(names = "--app", description = "Also makes an application for this system, which needs no Java.")
    private boolean app;

    private int step;

    @Override
    public int run(Terminal terminal) {
        GameSetup setup = Game.in(Target.gameFolder(terminal.existing(folder)));
        terminal.program().prepare(setup).modsFolder(null).output(terminal.err()::println);
        refuseWhatCannotWork(terminal);
        Consumer<String> progress = doing -> terminal.err().println("[" + ++step + "/" + (app ? 5 : 3) + "] " + doing);
        progress.accept("Checking the game");
        List<Problem> problems = Checker.check(setup);
        problems.forEach(problem -> terminal.err().println(problem.describe()));
        if (problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR)) {
            terminal.err().println("tilewright: nothing was packaged, because the game has errors");
            return 1;
        }
        try {
            write(setup.output(line -> {}).prepare(), terminal, progress);
        } catch (IOException e) {
            String why = e instanceof AccessDeniedException ? "no permission for " + e.getMessage() : e.getMessage();
            terminal.err().println("tilewright: cannot package into " + out + ": " + why);
            return 1;
        }
        if (Files.isDirectory(setup.folder().resolve("mods"))) {
            terminal.err().println("The folder mods is no part of a package. Copy it beside one to ship it.");
        }
        return 0;
    }

    private void refuseWhatCannotWork(Terminal terminal) {
        Path place = terminal.resolve(out);
        if (Files.exists(place) && !Files.isDirectory(place)) {
            throw new UsageException("--out must name a folder, and " + out + " is a file");
        }
        if (app) {
            AppFolder.missingTool().ifPresent(tool -> {
                throw new UsageException("--app needs a whole JDK, and this Java has no " + tool);
            });
        }
    }

    private void write(Game game, Terminal terminal, Consumer<String> progress) throws IOException {
        String name = Output.nameFor(game.settings().title());
        Path place = terminal.resolve(out);
        if (app && Output.isTaken(place.resolve(name))) {
            throw new UsageException(
                    out.resolve(name) + " is in the way of the application; move it, or name another --out");
        }
        try (Output output = new Output(place)) {
            Path draft = output.scratch().resolve(name + ".jar");
            GameJar.write(draft, game, contents(game, place), terminal.program().mainClass(), progress);
            Path application = app ? new AppFolder(output.scratch(), progress).make(game, draft, name) : null;
            long size = Files.size(output.placeJar(draft));
            terminal.out().println("Wrote " + out.resolve(name + ".jar") + " (" + (size >> 20) + " MB), for java -jar");
            if (application != null) {
                output.placeApp(application);
                terminal.out().println("Wrote " + out.resolve(name) + ", which needs no Java");
            }
        }
    }

    /** Earlier packages stay out, also where they lie among the game's own files. */
    private static List<GameFile> contents(Game game, Path place) throws IOException {
        Path real = place.toRealPath();
        return ShippedFiles.of(game.setup().folder(), game.settings(), file -> Output.isPackage(real, file));
    }
}
