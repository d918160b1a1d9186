package dev.tilewright.desktop.command;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.tilewright.check.internal.editors.EditorFiles;
import dev.tilewright.desktop.starter.Starter;
import dev.tilewright.game.Game;
import dev.tilewright.problem.Wording;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tilewright new}. */
@Command(description = "Makes a small playable game to begin with.")
final class NewCommand implements Subcommand {
    /** A repository that has just been made often has these, and a game does without ours. */
    private static final Set<String> OPTIONAL = Set.of("README.md", ".gitignore", ".vscode/launch.json");

    @Parameters(paramLabel = "DIR", description = "The game's folder, which gives it its title.")
    private Path typed = Path.of("");

    @Option(names = "--template", paramLabel = "NAME", description = "topdown or platformer. Default: topdown.")
    private String template = "topdown";

    @Override
    public int run(Terminal terminal) {
        if (!Starter.TEMPLATES.contains(template)) {
            throw new UsageException("there is no template " + Wording.quote(template) + "; choose "
                    + String.join(" or ", Starter.TEMPLATES));
        }
        Path folder = terminal.resolve(typed);
        try {
            write(Starter.files(template, Objects.toString(folder.getFileName(), "Game")), folder);
        } catch (IOException e) {
            throw new UsageException("no game can be made in " + typed + ": " + EditorFiles.causeOf(e));
        }
        Game game = Game.in(folder).prepare();
        EditorFiles editors = new EditorFiles(game);
        for (String path : editors.stale()) {
            if (Files.exists(folder.resolve(path), NOFOLLOW_LINKS)) {
                terminal.out().println("kept " + path + "; 'tilewright types' adds the game's settings to it");
            } else {
                editors.write(path);
            }
        }
        terminal.out().println("made a " + template + " game in " + folder);
        terminal.out().println("play it with: tilewright run " + forShell(typed.toString()));
        return terminal.report(game.problems());
    }

    /** Writes nothing if anything is in the way. */
    private static void write(Map<String, byte[]> files, Path folder) throws IOException {
        files.keySet().removeIf(path -> OPTIONAL.contains(path) && Files.exists(folder.resolve(path), NOFOLLOW_LINKS));
        for (String path : files.keySet()) {
            Path file = folder.resolve(path);
            for (Path part = file; part != null; part = part.getParent()) {
                if (Files.exists(part, NOFOLLOW_LINKS) && (part.equals(file) || !Files.isDirectory(part))) {
                    throw new UsageException(part + " exists already, so nothing was written; name another folder");
                }
            }
        }
        for (Map.Entry<String, byte[]> file : files.entrySet()) {
            Path path = folder.resolve(file.getKey());
            Files.createDirectories(path.resolveSibling(""));
            Files.write(path, file.getValue(), StandardOpenOption.CREATE_NEW);
        }
    }

    private static String forShell(String path) {
        String word = path.isEmpty() || path.startsWith("-") ? "./" + path : path;
        return word.matches("[\\p{L}\\p{N}_./-]+") ? word : "'" + word.replace("'", "'\\''") + "'";
    }
}
