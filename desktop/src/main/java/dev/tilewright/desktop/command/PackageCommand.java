package dev.tilewright.desktop.command;

import dev.tilewright.check.Checker;
import dev.tilewright.desktop.pack.AppFolder;
import dev.tilewright.desktop.pack.AppZip;
import dev.tilewright.desktop.pack.GameJar;
import dev.tilewright.desktop.pack.Jdk;
import dev.tilewright.desktop.pack.PackageOutput;
import dev.tilewright.desktop.pack.ShippedFiles;
import dev.tilewright.desktop.pack.TargetSystem;
import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Severity;
import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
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

    @Option(
            names = "--jdk",
            paramLabel = "DIR",
            description =
                    "Makes the application for the system of this unpacked JDK instead. Give it once for each system.")
    private List<Path> jdkFolders = new ArrayList<>();

    private int step;

    @Override
    public int run(Terminal terminal) {
        GameSetup setup = Game.in(Target.gameFolder(terminal.existing(folder)));
        terminal.program().prepare(setup).modsFolder(null).output(terminal.err()::println);
        if (Files.exists(terminal.resolve(out)) && !Files.isDirectory(terminal.resolve(out))) {
            throw new UsageException("--out must name a folder, and " + out + " is a file");
        }
        List<Jdk> jdks = jdks(terminal);
        Consumer<String> progress =
                doing -> terminal.err().println("[" + ++step + "/" + (3 + jdks.size()) + "] " + doing);
        progress.accept("Checking the game");
        List<Problem> problems = Checker.check(setup, new MediaCheck());
        terminal.print(problems);
        if (problems.stream().anyMatch(problem -> problem.severity() == Severity.ERROR)) {
            terminal.err().println("tilewright: nothing was packaged, because the game has errors");
            return 1;
        }
        try {
            write(setup.output(line -> {}).prepare(), jdks, terminal, progress);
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

    /** One for each application that is wanted. */
    private List<Jdk> jdks(Terminal terminal) {
        if (!app && jdkFolders.isEmpty()) {
            return List.of();
        }
        String doubt = "an application cannot be made with the Java that runs tilewright";
        try {
            Jdk own = Jdk.current();
            Map<TargetSystem, Jdk> bySystem = new LinkedHashMap<>();
            for (Path typed : jdkFolders) {
                doubt = "--jdk " + typed + " cannot be used";
                Jdk jdk = Jdk.in(terminal.existing(typed));
                if (bySystem.put(jdk.system(), jdk) != null) {
                    throw new UsageException(doubt + ": it is the second for " + jdk.system());
                }
            }
            return bySystem.isEmpty() ? List.of(own) : List.copyOf(bySystem.values());
        } catch (IOException e) {
            throw new UsageException(doubt + ": " + e.getMessage());
        }
    }

    private void write(Game game, List<Jdk> jdks, Terminal terminal, Consumer<String> progress) throws IOException {
        String name = PackageOutput.nameFor(game.settings().title());
        Path place = terminal.resolve(out);
        boolean keepsFolder = app && jdkFolders.isEmpty();
        if (keepsFolder && PackageOutput.isTaken(place.resolve(name))) {
            throw new UsageException(
                    out.resolve(name) + " is in the way of the application; move it, or name another --out");
        }
        try (PackageOutput output = new PackageOutput(place)) {
            List<GameFile> files = contents(game, place);
            Class<?> mainClass = terminal.program().mainClass();
            progress.accept("Adding " + files.size() + " files of the game");
            progress.accept("Adding the engine, with native libraries for Windows, macOS and Linux");
            Path jar = output.scratch().resolve(name + ".jar");
            GameJar.write(jar, game, files, mainClass, null);
            Map<Path, String> drafts = new LinkedHashMap<>(Map.of(jar, "), for java -jar"));
            for (Jdk jdk : jdks) {
                progress.accept("Making the application for " + jdk.system());
                Path application = output.scratch().resolve(jdk.system() + "/" + name);
                new AppFolder(game, files, mainClass, name).write(jdk, application, terminal.err()::println);
                Path zip = output.scratch().resolve(name + "-" + jdk.system() + ".zip");
                drafts.put(zip, ", " + megabytes(AppZip.write(application, zip)) + " unpacked), for a store");
            }
            for (Map.Entry<Path, String> draft : drafts.entrySet()) {
                Path file = output.placeFile(draft.getKey());
                terminal.out()
                        .println("Wrote " + out.resolve(file.getFileName()) + " (" + megabytes(Files.size(file))
                                + draft.getValue());
            }
            if (keepsFolder) {
                output.placeApp(output.scratch().resolve(jdks.get(0).system() + "/" + name));
                terminal.out().println("Wrote " + out.resolve(name) + ", which needs no Java");
            }
        }
    }

    private static String megabytes(long bytes) {
        return (bytes >> 20) + " MB";
    }

    /** Earlier packages stay out, also where they lie among the game's own files. */
    private static List<GameFile> contents(Game game, Path place) throws IOException {
        Path real = place.toRealPath();
        return ShippedFiles.of(game.setup().folder(), game.settings(), file -> PackageOutput.isPackage(real, file));
    }
}
