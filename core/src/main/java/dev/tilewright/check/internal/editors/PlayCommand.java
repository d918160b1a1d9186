package dev.tilewright.check.internal.editors;

import java.io.File;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.CodeSource;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The command in a Tiled project that plays the open map. */
final class PlayCommand {
    private static final String NAME = "Play this map";
    private static final String KEY = "F5";
    private static final String LAUNCHER = File.separatorChar == '/' ? "tilewright" : "tilewright.cmd";
    private static final List<String> COMMANDS = List.of("commands");

    private PlayCommand() {}

    /** One that is there stays as the designer has set it, unless it names a program that this machine lacks. */
    static void addTo(JsonText project, Path folder) {
        List<Map<String, Object>> commands = TiledProject.objects(project, COMMANDS);
        Map<String, Object> play = commands.stream()
                .filter(command -> NAME.equals(command.get("name")))
                .findFirst()
                .orElse(null);
        if (play == null) {
            boolean keyTaken = commands.stream().anyMatch(command -> KEY.equals(command.get("shortcut")));
            commands.add(new TreeMap<>(Map.of(
                    "name",
                    NAME,
                    "command",
                    launcherFrom(folder),
                    "arguments",
                    "run --watch %mapfile",
                    "workingDirectory",
                    "%projectpath",
                    "shortcut",
                    keyTaken ? "" : KEY,
                    "enabled",
                    true,
                    "saveBeforeExecute",
                    true,
                    "showOutput",
                    true)));
        } else if (play.get("command") instanceof String program && isGone(program)) {
            play.put("command", launcherFrom(folder));
        }
        project.put(COMMANDS, commands);
    }

    private static boolean isGone(String program) {
        return new File(program).isAbsolute() && program.endsWith(LAUNCHER) && !new File(program).exists();
    }

    /** A project is shared, so a full path is the last resort. */
    private static String launcherFrom(Path folder) {
        Optional<Path> near = launcherAbove(folder);
        if (near.isPresent()) {
            String way = folder.relativize(near.get()).toString().replace(File.separatorChar, '/');
            return way.startsWith("../") ? way : "./" + way;
        }
        boolean installed = Stream.of(
                        Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
                .anyMatch(entry -> new File(entry, LAUNCHER).isFile());
        return installed
                ? LAUNCHER
                : engine().flatMap(PlayCommand::launcherAbove)
                        .map(Path::toString)
                        .orElse(LAUNCHER);
    }

    private static Optional<Path> launcherAbove(Path start) {
        return Stream.iterate(start, Objects::nonNull, Path::getParent)
                .map(folder -> folder.resolve(LAUNCHER))
                .filter(Files::isRegularFile)
                .findFirst();
    }

    private static Optional<Path> engine() {
        try {
            CodeSource source = PlayCommand.class.getProtectionDomain().getCodeSource();
            return source == null
                    ? Optional.empty()
                    : Optional.of(Path.of(source.getLocation().toURI()));
        } catch (URISyntaxException | IllegalArgumentException e) {
            return Optional.empty();
        }
    }
}
