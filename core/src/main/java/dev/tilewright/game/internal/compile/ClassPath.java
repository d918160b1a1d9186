package dev.tilewright.game.internal.compile;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.net.URISyntaxException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarFile;
import java.util.jar.Manifest;

/** The folders and jars that a class loader reads, and a search of them that passes over the engine's own libraries. */
final class ClassPath {
    /** The engine's packages that hold annotated classes. */
    private static final List<String> ENGINE =
            List.of("dev/tilewright/world/internal/builtin/", "dev/tilewright/check/internal/passes/");

    /** Reading these thousands of classes would double the time that a game takes to start. */
    private static final List<String> PASSED_OVER = List.of(
            "dev/tilewright/",
            "META-INF/",
            "com/badlogic/",
            "com/ctc/wstx/",
            "com/fasterxml/",
            "com/studiohartman/",
            "com/jcraft/",
            "com/tngtech/",
            "io/airlift/",
            "org/codehaus/stax2/",
            "javazoom/",
            "net/bytebuddy/",
            "net/jqwik/",
            "net/sf/jasperreports/",
            "org/apache/",
            "org/assertj/",
            "org/junit/",
            "org/luaj/",
            "org/lwjgl/",
            "org/objectweb/",
            "org/slf4j/",
            "picocli/");

    private final Set<Path> roots = new LinkedHashSet<>();

    ClassPath(ClassLoader loader) {
        add(ClassPath.class.getProtectionDomain().getCodeSource().getLocation());
        for (ClassLoader next = loader; next != null; next = next.getParent()) {
            if (next instanceof URLClassLoader urls) {
                Arrays.stream(urls.getURLs()).forEach(this::add);
            }
        }
        for (String entry : System.getProperty("java.class.path", "").split(File.pathSeparator)) {
            if (!entry.isEmpty()) {
                roots.add(Path.of(entry).toAbsolutePath().normalize());
            }
        }
    }

    /** As a compiler takes it. */
    List<Path> roots() {
        return List.copyOf(roots);
    }

    /** With the jars that manifests name, and without what does not exist. */
    List<Path> all() throws IOException {
        Set<Path> all = new LinkedHashSet<>();
        for (Path root : roots) {
            collect(root, all);
        }
        return List.copyOf(all);
    }

    void search(AnnotationScanner found, Problems problems) {
        Set<Path> searched = new LinkedHashSet<>();
        roots().forEach(root -> search(root, searched, found, problems));
    }

    private static void search(Path root, Set<Path> searched, AnnotationScanner found, Problems problems) {
        try {
            if (!searched.add(root)) {
                return;
            }
            if (Files.isDirectory(root)) {
                searchFolder(root, found);
            } else if (Files.isRegularFile(root)) {
                searchJar(root, found).forEach(named -> search(named, searched, found, problems));
            }
        } catch (IOException | IllegalArgumentException | IndexOutOfBoundsException e) {
            problems.warning(
                    "unreadable-file", Location.of(root.toString()), "it cannot be searched for entity types: " + e);
        }
    }

    private static void searchFolder(Path root, AnnotationScanner found) throws IOException {
        Files.walkFileTree(root, new SimpleFileVisitor<>() {
            @Override
            public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
                String name = entryName(folder) + "/";
                boolean leadsToEngine = ENGINE.stream().anyMatch(wanted -> wanted.startsWith(name));
                return leadsToEngine || isWanted(name) ? FileVisitResult.CONTINUE : FileVisitResult.SKIP_SUBTREE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) throws IOException {
                if (isWantedClass(entryName(file))) {
                    found.read(Files.readAllBytes(file));
                }
                return FileVisitResult.CONTINUE;
            }

            private String entryName(Path path) {
                return root.relativize(path).toString().replace(File.separatorChar, '/');
            }
        });
    }

    /** Returns the further jars that its manifest names. */
    private static List<Path> searchJar(Path file, AnnotationScanner found) throws IOException {
        try (JarFile jar = new JarFile(file.toFile(), false)) {
            for (JarEntry entry : Collections.list(jar.entries())) {
                if (isWantedClass(entry.getName())) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        found.read(in.readAllBytes());
                    }
                }
            }
            // The command's own jar names nothing but the engine's libraries.
            return "Tilewright desktop".equals(attribute(jar, Attributes.Name.IMPLEMENTATION_TITLE))
                    ? List.of()
                    : namedBy(jar, file);
        }
    }

    private static void collect(Path root, Set<Path> all) throws IOException {
        if (Files.exists(root) && all.add(root) && Files.isRegularFile(root)) {
            try (JarFile jar = new JarFile(root.toFile(), false)) {
                for (Path named : namedBy(jar, root)) {
                    collect(named, all);
                }
            }
        }
    }

    private static List<Path> namedBy(JarFile jar, Path file) throws IOException {
        return Arrays.stream(attribute(jar, Attributes.Name.CLASS_PATH).split(" "))
                .filter(name -> !name.isEmpty())
                .map(file.toUri()::resolve)
                .filter(uri -> "file".equals(uri.getScheme()))
                .map(Path::of)
                .toList();
    }

    private static String attribute(JarFile jar, Attributes.Name name) throws IOException {
        Manifest manifest = jar.getManifest();
        return manifest == null
                ? ""
                : Objects.requireNonNullElse(manifest.getMainAttributes().getValue(name), "");
    }

    private static boolean isWantedClass(String name) {
        return name.endsWith(".class") && isWanted(name);
    }

    private static boolean isWanted(String name) {
        return startsWithAny(name, ENGINE) || !startsWithAny(name, PASSED_OVER);
    }

    private static boolean startsWithAny(String name, List<String> prefixes) {
        for (String prefix : prefixes) {
            if (name.startsWith(prefix)) {
                return true;
            }
        }
        return false;
    }

    private void add(URL url) {
        try {
            if (url.getProtocol().equals("file")) {
                roots.add(Path.of(url.toURI()));
            }
        } catch (URISyntaxException e) {
            // Some tools leave the spaces in such a URL unescaped.
            roots.add(Path.of(url.getPath()));
        }
    }
}
