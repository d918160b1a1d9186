package dev.tilewright.desktop.command;

import dev.tilewright.check.internal.editors.EditorFiles;
import dev.tilewright.files.internal.FileWatcher;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code tilewright types}. */
@Command(description = "Writes the game's types into its Tiled project, and definitions for Lua editors.")
final class TypesCommand implements Subcommand {
    @Mixin
    private GameFolder game = new GameFolder();

    @Option(names = "--watch", description = "Does so again whenever a script changes.")
    private boolean watch;

    @Option(names = "--object-types", description = "Also writes the object types file that only Tiled 1.8 needs.")
    private boolean objectTypes;

    @Override
    public int run(Terminal terminal) {
        GameSetup setup = game.setup(terminal);
        if (!watch) {
            return export(setup, terminal, "the editors' files are up to date");
        }
        try (FileWatcher changes = new FileWatcher().addGame(setup.folder())) {
            export(setup, terminal, "");
            terminal.out().println("watching for changes; Ctrl+C ends it");
            while (true) {
                if (changes.take().stream().anyMatch(file -> matters(file, setup.folder()))) {
                    export(setup, terminal, "");
                }
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            return 0;
        }
    }

    /** The project counts, since Tiled saves it with the types that it had when it was opened. */
    private static boolean matters(Path file, Path folder) {
        return !file.startsWith(folder.resolve("assets")) || EditorFiles.isProject(file.toString());
    }

    private int export(GameSetup setup, Terminal terminal, String ifUnchanged) {
        Game loaded = setup.prepare();
        EditorFiles editors = new EditorFiles(loaded, objectTypes);
        List<String> written = editors.stale().stream().filter(editors::write).toList();
        written.forEach(path -> terminal.out().println("wrote " + path));
        int status = terminal.report(loaded.problems());
        if (written.isEmpty() && status == 0 && !ifUnchanged.isEmpty()) {
            terminal.out().println(ifUnchanged);
        }
        return status;
    }
}
