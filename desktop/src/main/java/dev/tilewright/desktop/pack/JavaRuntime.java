package dev.tilewright.desktop.pack;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.Charset;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;

/** Makes the Java that goes with an application, with just the modules that its jar uses. */
final class JavaRuntime {
    private JavaRuntime() {}

    /** Writes it into a new folder. Returns false if it had to take the whole of that Java. */
    static boolean write(Jdk jdk, Path jar, Path folder) throws IOException {
        Jdk own = Jdk.current();
        // Only the jlink of its own version can read a JDK, and only from jmods if that is not the one that it is in.
        boolean runsHere = jdk.system().equals(own.system());
        if (!runsHere
                && (jdk.feature() != own.feature()
                        || !Files.isDirectory(jdk.home().resolve("jmods")))) {
            copyWhole(jdk.home(), folder);
            return false;
        }
        List<String> link = new ArrayList<>(List.of(tool((runsHere ? jdk : own).home(), "jlink")));
        if (!runsHere) {
            link.addAll(List.of("--module-path", jdk.home().resolve("jmods").toString()));
        }
        // Lines of Thai break by a dictionary that is part of its locale. The java command stays, for a second JVM.
        link.addAll(List.of("--add-modules", modulesOf(jar) + ",jdk.localedata", "--include-locales=en,th"));
        link.addAll(List.of("--strip-java-debug-attributes", "--no-header-files", "--no-man-pages", "--compress=2"));
        link.addAll(List.of("--output", folder.toString()));
        Process linker = new ProcessBuilder(link).redirectErrorStream(true).start();
        String said = new String(linker.getInputStream().readAllBytes(), Charset.defaultCharset());
        if (linker.onExit().join().exitValue() != 0) {
            throw new IOException("jlink failed: " + said.strip()
                    + (runsHere ? "" : "; try a JDK of the same maker and version as the one that runs tilewright"));
        }
        if (runsHere) {
            shareClasses(folder);
        }
        return true;
    }

    /** A linked runtime lacks the archive of shared classes with which Java starts quickly. It also runs without. */
    private static void shareClasses(Path runtime) throws IOException {
        new ProcessBuilder(tool(runtime, "java"), "-Xshare:dump")
                .redirectErrorStream(true)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .start()
                .onExit()
                .join();
    }

    private static String modulesOf(Path jar) throws IOException {
        StringWriter said = new StringWriter();
        PrintWriter writer = new PrintWriter(said, true);
        String release = String.valueOf(Runtime.version().feature());
        int status = ToolProvider.findFirst("jdeps")
                .orElseThrow(() -> new IOException("this Java has no jdeps"))
                .run(
                        writer,
                        writer,
                        "--print-module-deps",
                        "--ignore-missing-deps",
                        "--multi-release",
                        release,
                        jar.toString());
        if (status != 0) {
            throw new IOException("jdeps failed: " + said.toString().strip());
        }
        return said.toString().strip();
    }

    private static void copyWhole(Path home, Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(home, FileVisitOption.FOLLOW_LINKS)) {
            for (Path file : all.filter(Files::isRegularFile).toList()) {
                String name = home.relativize(file).toString().replace('\\', '/');
                if (name.matches("release|(bin|conf|legal|lib)/.*")
                        && !name.matches(".*/(src\\.zip|ct\\.sym|.*_.*\\.jsa)")) {
                    Files.createDirectories(folder.resolve(name).getParent());
                    Files.copy(file, folder.resolve(name), StandardCopyOption.COPY_ATTRIBUTES);
                }
            }
        }
    }

    private static String tool(Path home, String name) {
        return home.resolve("bin").resolve(name).toString();
    }
}
