package dev.tilewright.desktop.command;

import dev.tilewright.desktop.inspect.MapJson;
import dev.tilewright.desktop.inspect.MapOutline;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.MapReader;
import dev.tilewright.tiled.MapWorld;
import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code tilewright inspect}. */
@Command(description = "Shows a map's layers and objects as they are read, or the maps of a .world.")
final class InspectCommand implements Subcommand {
    @Parameters(paramLabel = "MAP", description = "A .tmx, .tmj or .world file.")
    private Path file = Path.of("");

    @Option(names = "--json", description = "Writes JSON, for tools.")
    private boolean json;

    @Override
    public int run(Terminal terminal) {
        String path = terminal.file(file);
        Problems problems = new Problems();
        MapReader reader = new MapReader(GameFiles.around(terminal.folder()), problems);
        try {
            if (GamePaths.extension(path).equals("world")) {
                MapWorld world = reader.readWorld(path);
                if (json) {
                    MapJson.write(world, terminal.out());
                } else {
                    MapOutline.write(world, terminal.out());
                }
            } else if (json) {
                MapJson.write(reader.read(path), terminal.out());
            } else {
                MapOutline.write(reader.read(path), terminal.out());
            }
        } catch (ProblemException e) {
            problems.report(e.problem());
        }
        return terminal.report(problems);
    }
}
