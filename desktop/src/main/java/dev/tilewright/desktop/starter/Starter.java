package dev.tilewright.desktop.starter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.tilewright.game.Settings;
import java.io.IOException;
import java.net.JarURLConnection;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files of a new game. */
public final class Starter {
    /** The names of the templates, each of which is a folder of resources that is laid over {@code common}. */
    public static final List<String> TEMPLATES = List.of("topdown", "platformer");

    private Starter() {}

    /** The contents of each file, by its path from the game's folder. */
    public static Map<String, byte[]> files(String template, String title) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        readResources("common", files);
        readResources(template, files);
        String settings = new String(requireNonNull(files.get(Settings.FILE)), UTF_8);
        files.put(Settings.FILE, settings.replace("TITLE", escaped(title)).getBytes(UTF_8));
        // Maven leaves a file of this name out of the resources.
        files.put(".gitignore", ".tilewright/\n*.tiled-session\n".getBytes(UTF_8));
        return files;
    }

    private static void readResources(String folder, Map<String, byte[]> files) throws IOException {
        URL resource = requireNonNull(Starter.class.getResource(folder));
        try {
            if (resource.openConnection() instanceof JarURLConnection jar) {
                try (FileSystem archive =
                        FileSystems.newFileSystem(Path.of(jar.getJarFileURL().toURI()))) {
                    readTree(archive.getPath(jar.getEntryName()), files);
                }
            } else {
                readTree(Path.of(resource.toURI()), files);
            }
        } catch (URISyntaxException e) {
            throw new IOException(e);
        }
    }

    private static void readTree(Path root, Map<String, byte[]> files) throws IOException {
        try (Stream<Path> tree = Files.walk(root)) {
            for (Path file : tree.filter(Files::isRegularFile).toList()) {
                files.put(root.relativize(file).toString().replace('\\', '/'), Files.readAllBytes(file));
            }
        }
    }

    /** As it is written between the quotes of a Lua string. */
    private static String escaped(String text) {
        return text.replaceAll("[\"\\\\]", "\\\\$0").replaceAll("\\p{Cntrl}", " ");
    }
}
