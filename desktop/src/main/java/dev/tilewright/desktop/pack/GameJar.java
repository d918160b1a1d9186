package dev.tilewright.desktop.pack;

import dev.tilewright.files.Archive;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.game.Game;
import dev.tilewright.game.internal.compile.CompiledClass;
import java.io.BufferedOutputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import java.util.Set;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.zip.ZipEntry;
import org.jspecify.annotations.Nullable;

/** Writes the one jar that holds a game, the engine and its libraries. */
public final class GameJar {
    /** In the manifest, it tells a packaged game from the engine. */
    static final String TITLE = "Tilewright game";

    /** Any fixed time, so that packaging the same game again gives the same bytes. */
    private static final LocalDateTime WRITTEN = LocalDateTime.of(2000, 1, 1, 0, 0);

    private final JarOutputStream jar;
    private final @Nullable TargetSystem system;
    private final Set<String> names = new HashSet<>();

    private GameJar(JarOutputStream jar, @Nullable TargetSystem system) {
        this.system = system;
        this.jar = jar;
    }

    /** Writes a game with the given files of its own, and the native libraries of one system or of all. */
    public static void write(
            Path file, Game game, List<GameFile> files, Class<?> mainClass, @Nullable TargetSystem system)
            throws IOException {
        try (JarOutputStream stream = new JarOutputStream(new BufferedOutputStream(Files.newOutputStream(file)))) {
            GameJar jar = new GameJar(stream, system);
            jar.addManifest(mainClass);
            jar.addFiles(files);
            jar.addClasses(game);
            Libraries.copy(game.classes().classPath(), game.classes().compiled(), jar);
        }
        // A game past the limits of an archive is refused here, and not when a player starts it.
        Archive.openFolder(file, PackedGame.ROOT).close();
    }

    /** Adds a file of a library, unless it is native code for another system. */
    void addUnlessForeign(String name, InputStream contents) throws IOException {
        byte[] header = contents.readNBytes(TargetSystem.HEADER);
        if ((system == null || !system.isForeign(name, header)) && begin(name)) {
            jar.write(header);
            contents.transferTo(jar);
        }
    }

    /** The first of one name stands, as on a class path. */
    void add(String name, InputStream contents) throws IOException {
        if (begin(name)) {
            contents.transferTo(jar);
        }
    }

    void add(String name, byte[] contents) throws IOException {
        if (begin(name)) {
            jar.write(contents);
        }
    }

    private boolean begin(String name) throws IOException {
        if (!names.add(name)) {
            return false;
        }
        ZipEntry entry = new ZipEntry(name);
        entry.setTimeLocal(WRITTEN);
        jar.putNextEntry(entry);
        return true;
    }

    private void addManifest(Class<?> mainClass) throws IOException {
        Manifest manifest = new Manifest();
        Attributes main = manifest.getMainAttributes();
        main.put(Attributes.Name.MANIFEST_VERSION, "1.0");
        main.put(Attributes.Name.MAIN_CLASS, mainClass.getName());
        main.put(Attributes.Name.MULTI_RELEASE, "true");
        main.put(Attributes.Name.IMPLEMENTATION_TITLE, TITLE);
        main.put(
                Attributes.Name.IMPLEMENTATION_VERSION,
                Objects.requireNonNullElse(GameJar.class.getPackage().getImplementationVersion(), "(unpackaged)"));
        main.putValue("Enable-Native-Access", "ALL-UNNAMED");
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        manifest.write(bytes);
        add("META-INF/MANIFEST.MF", bytes.toByteArray());
    }

    private void addFiles(List<GameFile> files) throws IOException {
        for (GameFile file : files) {
            try (InputStream contents = file.open()) {
                add(GamePaths.join(PackedGame.FILES, file.path()), contents);
            }
        }
    }

    private void addClasses(Game game) throws IOException {
        Properties index = new Properties();
        index.setProperty(PackedGame.TITLE, game.settings().title());
        for (CompiledClass compiled : game.classes().compiled()) {
            add(PackedGame.CLASSES + "/" + compiled.name().replace('.', '/') + ".class", compiled.bytes());
            index.setProperty(compiled.name(), compiled.source());
        }
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        index.store(bytes, null);
        // The first line is a comment with the time.
        String lines = bytes.toString(StandardCharsets.ISO_8859_1).replaceFirst("#.*\\R", "");
        add(PackedGame.INDEX, lines.getBytes(StandardCharsets.ISO_8859_1));
    }
}
