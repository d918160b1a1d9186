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

/**
 * The command in a Tiled project that plays the open map. A team shares the project, so it names the same script on
 * every system, and each machine writes that script for itself.
 */
final class PlayCommand {
    /** Windows runs it for its extension, and other systems for its first line. */
    static final String SCRIPT = ".tilewright/play.cmd";

    private static final String NAME = "Play this map";
    private static final String KEY = "F5";
    private static final boolean WINDOWS = File.separatorChar == '\\';
    private static final String LAUNCHER = WINDOWS ? "tilewright.cmd" : "tilewright";
    private static final List<String> COMMANDS = List.of("commands");

    private PlayCommand() {}

    /** One that is there stays as the designer has set it, unless it names the launcher of one system. */
    static void addTo(JsonText project, String wayToGame) {
        // Tiled quotes the variable, and also the whole program unless that begins with a quote. The two would cancel
        // out and split a path at its spaces, so an empty pair comes first, which Tiled then drops.
        String program = "\"\" %projectpath/" + wayToGame + SCRIPT;
        List<Map<String, Object>> commands = TiledProject.objects(project, COMMANDS);
        Map<String, Object> play = commands.stream()
                .filter(command -> NAME.equals(command.get("name")))
                .findFirst()
                .orElse(null);
        if (play == null) {
            boolean keyTaken = commands.stream().anyMatch(command -> KEY.equals(command.get("shortcut")));
            play = new TreeMap<>(Map.of("name", NAME, "command", program, "shortcut", keyTaken ? "" : KEY));
            play.putAll(Map.of("arguments", "run --watch %mapfile", "workingDirectory", "%projectpath"));
            play.putAll(Map.of("enabled", true, "saveBeforeExecute", true, "showOutput", true));
            commands.add(play);
        } else if (play.get("command") instanceof String written
                && written.matches("(.*[/\\\\])?(tilewright(\\.cmd)?|\\.tilewright/play\\.cmd)")) {
            play.put("command", program);
        }
        project.put(COMMANDS, commands);
    }

    /** The text of {@link #SCRIPT} for a game on this machine. */
    static String script(Path game) {
        return script(launcherFor(game), WINDOWS);
    }

    /** The launcher is a full path, a bare name on the PATH, or a path from the script that begins with "..". */
    static String script(String launcher, boolean windows) {
        boolean near = launcher.startsWith("..");
        if (!windows) {
            return """
                    #!/bin/sh
                    # Written by "tilewright types" for this machine. Tiled's "Play this map" runs it.
                    exec %s'%s' "$@"
                    """.formatted(near ? "\"${0%/*}\"/" : "", launcher.replace("'", "'\\''"));
        }
        // The path is read as UTF-8 only after chcp, and Tiled reads what is printed in the system's code page.
        return """
                @echo off
                rem Written by "tilewright types" for this machine. Tiled's "Play this map" runs it.
                setlocal
                chcp 65001 >nul <nul
                set TILEWRIGHT_ENCODING=native
                call "%s%s" %%*
                """.formatted(near ? "%~dp0" : "", launcher.replace("%", "%%%%")).replace("\n", "\r\n");
    }

    /** Tiled that is started from a desktop may have another PATH, so the launcher is named by where it is. */
    private static String launcherFor(Path game) {
        Stream<File> onPath = Stream.of(
                        Objects.toString(System.getenv("PATH"), "").split(File.pathSeparator))
                .map(entry -> new File(entry, LAUNCHER));
        Path launcher = launcherAbove(game)
                .or(() -> engine().flatMap(PlayCommand::launcherAbove))
                .or(() -> onPath.filter(File::isFile)
                        .map(file -> file.toPath().toAbsolutePath())
                        .findFirst())
                .orElse(null);
        if (launcher == null) {
            return LAUNCHER;
        }
        // One above the game moves with it. Windows reads a script best in ASCII, and the way there may need no more.
        boolean relative = game.startsWith(launcher.resolveSibling(""))
                || (WINDOWS
                        && !launcher.toString().matches("\\p{ASCII}*")
                        && Objects.equals(game.getRoot(), launcher.getRoot()));
        return (relative ? game.resolve(SCRIPT).resolveSibling("").relativize(launcher) : launcher).toString();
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
