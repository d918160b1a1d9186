package dev.tilewright.desktop.pack;

import dev.tilewright.desktop.launch.Host;
import dev.tilewright.desktop.launch.JvmOptions;
import dev.tilewright.files.Archive;
import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.spi.ToolProvider;

/** Makes of a game's jar an application for this system, with just the parts of Java that it uses. */
public final class AppFolder {
    private static final List<String> TOOLS = List.of("jdeps", "jlink", "jpackage");

    private final Host host = Host.current();
    private final Path scratch;
    private final Consumer<String> progress;

    /** It works in the scratch folder, and tells of each step. */
    public AppFolder(Path scratch, Consumer<String> progress) {
        this.scratch = scratch;
        this.progress = progress;
    }

    /** A tool of the JDK that is needed, and that this Java lacks. */
    public static Optional<String> missingTool() {
        return TOOLS.stream()
                .filter(tool -> ToolProvider.findFirst(tool).isEmpty())
                .findFirst();
    }

    /** Returns the folder, which is in the scratch folder and has the given name. */
    public Path make(Game game, Path jar, String name) throws IOException {
        progress.accept("Trimming a Java runtime");
        Path runtime = runtime(jar);
        progress.accept("Making the application");
        Path input = Files.createDirectory(scratch.resolve("input"));
        Files.copy(jar, input.resolve("game.jar"));
        Path folder = scratch.resolve("app").resolve(name);
        List<String> options =
                new ArrayList<>(List.of("--type", "app-image", "--name", name, "--main-jar", "game.jar"));
        options.addAll(List.of("--input", input.toString(), "--runtime-image", runtime.toString()));
        // On macOS the application is a sealed bundle, so a folder around it holds the mods and the licences.
        options.addAll(List.of("--dest", String.valueOf(host.isMac() ? folder : folder.getParent())));
        options.addAll(List.of("--description", game.settings().title()));
        if (game.settings().version().matches("[1-9]\\d{0,3}(\\.\\d{1,4}){0,2}")) {
            options.addAll(List.of("--app-version", game.settings().version()));
        }
        javaOptions().forEach(option -> options.addAll(List.of("--java-options", option)));
        Optional<GameFile> icon = game.files().find(game.settings().get("icon", String.class, ""));
        if (icon.isPresent()) {
            AppIcon.write(icon.get(), host, scratch)
                    .ifPresent(file -> options.addAll(List.of("--icon", file.toString())));
        }
        run("jpackage", options);
        unpackLicenses(jar, folder);
        return folder;
    }

    private List<String> javaOptions() {
        String up = host.isMac() ? "/../../.." : host.isWindows() ? "/.." : "/../..";
        String home = "-D" + PackedGame.HOME_PROPERTY + "=$APPDIR" + up;
        List<String> options = new ArrayList<>(List.of(home, "--enable-native-access=ALL-UNNAMED"));
        options.addAll(JvmOptions.forSpeed());
        if (host.isMac()) {
            options.add("-XstartOnFirstThread");
        }
        return options;
    }

    private Path runtime(Path jar) throws IOException {
        String release = String.valueOf(Runtime.version().feature());
        String used = run(
                "jdeps",
                List.of("--print-module-deps", "--ignore-missing-deps", "--multi-release", release, jar.toString()));
        Path runtime = scratch.resolve("runtime");
        // Lines of Thai break by a dictionary that is part of its locale. The java command stays, for a relaunch.
        List<String> options = new ArrayList<>(List.of("--add-modules", used.strip() + ",jdk.localedata"));
        options.addAll(List.of("--include-locales=en,th", "--strip-java-debug-attributes", "--no-header-files"));
        options.addAll(List.of("--no-man-pages", "--output", runtime.toString()));
        run("jlink", options);
        // A linked runtime lacks the archive of shared classes with which Java starts quickly. It also runs without.
        new ProcessBuilder(runtime.resolve("bin/java").toString(), "-Xshare:dump")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .onExit()
                .join();
        return runtime;
    }

    private static void unpackLicenses(Path jar, Path folder) throws IOException {
        Archive licenses = Archive.openFolder(jar, Libraries.LICENSES);
        try {
            for (GameFile notice : licenses.walk("")) {
                Path file = folder.resolve(Libraries.LICENSES + notice.path());
                Files.createDirectories(file.getParent());
                try (InputStream text = notice.open()) {
                    Files.copy(text, file);
                }
            }
        } finally {
            licenses.close();
        }
    }

    private static String run(String tool, List<String> arguments) throws IOException {
        StringWriter said = new StringWriter();
        PrintWriter writer = new PrintWriter(said, true);
        if (ToolProvider.findFirst(tool).orElseThrow().run(writer, writer, arguments.toArray(String[]::new)) != 0) {
            throw new IOException(tool + " failed: " + said.toString().strip());
        }
        return said.toString();
    }
}
