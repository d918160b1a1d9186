package dev.tilewright.desktop.pack;

import dev.tilewright.desktop.pack.TargetSystem.Family;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URI;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * An unpacked JDK for any system, from which an application gets its Java and its launcher.
 *
 * @param feature its version, such as 17
 */
public record Jdk(Path home, TargetSystem system, int feature) {
    private static final int OLDEST = 17;

    /** Enough for the folders that archives and package managers put around one. */
    private static final int DEEPEST = 5;

    private static final String LAUNCHERS = "/modules/jdk.jpackage/jdk/jpackage/internal/resources/";

    /** The one that is running. */
    public static Jdk current() throws IOException {
        return in(Path.of(System.getProperty("java.home")));
    }

    /** The one in or under a folder. If it cannot make an application, the message says why. */
    public static Jdk in(Path folder) throws IOException {
        Path home = homeIn(folder.toRealPath());
        Matcher version =
                Pattern.compile("JAVA_VERSION=\"(\\d{1,3})").matcher(Files.readString(home.resolve("release")));
        int feature = version.find() ? Integer.parseInt(version.group(1)) : 0;
        if (feature < OLDEST) {
            throw new IOException("it is Java " + feature + ", and a game needs " + OLDEST + " or later");
        }
        Jdk jdk = new Jdk(home, systemOf(home), feature);
        if (!jdk.system.toString().matches("windows-x(64|86)|macos-(x64|arm64)|linux-(x64|arm64|arm32)")) {
            throw new IOException("libGDX has no native libraries for " + jdk.system);
        }
        var unused = jdk.launcher();
        return jdk;
    }

    /** The program that starts an application, as {@code jpackage} would copy it. That of Windows has no console. */
    byte[] launcher() throws IOException {
        return resource(system.family() == Family.WINDOWS ? "jpackageapplauncherw.exe" : "jpackageapplauncher");
    }

    /** On Linux, most of the launcher is in this. */
    byte[] launcherLibrary() throws IOException {
        return resource("libjpackageapplauncheraux.so");
    }

    private byte[] resource(String name) throws IOException {
        try (FileSystem image = FileSystems.newFileSystem(URI.create("jrt:/"), Map.of("java.home", home.toString()))) {
            Path file = image.getPath(LAUNCHERS + name);
            if (!Files.exists(file)) {
                throw new IOException("it has no jpackage, and so is not a whole JDK");
            }
            return Files.readAllBytes(file);
        }
    }

    private static Path homeIn(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder, DEEPEST)) {
            return all.filter(path ->
                            Files.isRegularFile(path.resolve("release")) && Files.isDirectory(path.resolve("bin")))
                    .min(Comparator.comparing(Path::getNameCount))
                    .orElseThrow(() -> new IOException(
                            Files.isDirectory(folder)
                                    ? "there is no JDK in that folder"
                                    : "that is a file; unpack the JDK, and name its folder"));
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static TargetSystem systemOf(Path home) throws IOException {
        Path java = home.resolve(Files.exists(home.resolve("bin/java.exe")) ? "bin/java.exe" : "bin/java");
        try (InputStream in = Files.newInputStream(java)) {
            return TargetSystem.of(in.readNBytes(TargetSystem.HEADER))
                    .orElseThrow(() -> new IOException(java + " is no program for Windows, macOS or Linux"));
        }
    }
}
