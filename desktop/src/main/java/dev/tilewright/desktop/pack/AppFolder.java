package dev.tilewright.desktop.pack;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.desktop.launch.JvmOptions;
import dev.tilewright.desktop.pack.TargetSystem.Family;
import dev.tilewright.files.Archive;
import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;

/**
 * Lays out an application for the system of a JDK. The layout and the launcher are those of {@code jpackage}, which
 * itself builds only for the system that it runs on.
 */
public final class AppFolder {
    private final Game game;
    private final List<GameFile> files;
    private final Class<?> mainClass;
    private final String name;

    /** For a game with the given files of its own. Its program gets the name. */
    public AppFolder(Game game, List<GameFile> files, Class<?> mainClass, String name) {
        this.game = game;
        this.files = files;
        this.mainClass = mainClass;
        this.name = name;
    }

    /** Fills a new folder. Whatever the user should know goes to {@code notes}. */
    public void write(Jdk jdk, Path folder, Consumer<String> notes) throws IOException {
        Family family = jdk.system().family();
        // On macOS the application is a sealed bundle, so a folder around it holds the mods and the licences.
        Path contents =
                switch (family) {
                    case WINDOWS -> folder;
                    case MACOS -> folder.resolve(name + ".app/Contents");
                    case LINUX -> folder.resolve("lib");
                };
        Path jar = Files.createDirectories(contents.resolve("app")).resolve("game.jar");
        GameJar.write(jar, game, files, mainClass, jdk.system());
        String up = "/..".repeat(folder.relativize(jar).getNameCount() - 1);
        put(jar.resolveSibling(name + ".cfg"), configuration(family, up).getBytes(UTF_8));
        if (!JavaRuntime.write(
                jdk, jar, contents.resolve(family == Family.MACOS ? "runtime/Contents/Home" : "runtime"))) {
            notes.accept("The Java for " + jdk.system() + " goes in whole. To have it trimmed, name a JDK "
                    + Runtime.version().feature() + " that has a folder jmods.");
        }
        AppIcon icon = AppIcon.of(game);
        switch (family) {
            case WINDOWS ->
                put(folder.resolve(name + ".exe"), WindowsProgram.brand(jdk.launcher(), game.settings(), icon));
            case MACOS -> MacBundle.complete(contents, name, jdk.launcher(), game.settings(), icon);
            case LINUX -> {
                put(folder.resolve("bin/" + name), jdk.launcher()).toFile().setExecutable(true, false);
                put(contents.resolve("libapplauncher.so"), jdk.launcherLibrary());
                if (icon != null) {
                    put(contents.resolve(name + ".png"), icon.png(AppIcon.LARGEST));
                }
            }
        }
        unpackLicenses(jar, folder);
    }

    static Path put(Path file, byte[] bytes) throws IOException {
        Files.createDirectories(file.getParent());
        return Files.write(file, bytes);
    }

    private String configuration(Family family, String up) {
        List<String> options = new ArrayList<>(JvmOptions.forSpeed());
        options.add("-D" + PackedGame.HOME_PROPERTY + "=$APPDIR" + up);
        options.add("--enable-native-access=ALL-UNNAMED");
        if (family == Family.MACOS) {
            options.add("-XstartOnFirstThread");
        }
        return "[Application]\napp.classpath=$APPDIR/game.jar\napp.mainclass=" + mainClass.getName()
                + "\n\n[JavaOptions]\n"
                + options.stream()
                        .map(option -> "java-options=" + option + "\n")
                        .collect(Collectors.joining());
    }

    private static void unpackLicenses(Path jar, Path folder) throws IOException {
        Archive licenses = Archive.openFolder(jar, Libraries.LICENSES);
        try {
            for (GameFile notice : licenses.walk("")) {
                try (InputStream text = notice.open()) {
                    put(folder.resolve(Libraries.LICENSES + notice.path()), text.readAllBytes());
                }
            }
        } finally {
            licenses.close();
        }
    }
}
