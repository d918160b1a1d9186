package dev.tilewright.desktop.pack;

import dev.tilewright.files.Archive;
import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.internal.compile.CompiledClass;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Properties;
import org.jspecify.annotations.Nullable;

/** The game in a jar that {@link GameJar} wrote. */
public final class PackedGame {
    /** All of the game lies here, where no package of Java can clash with it and no search for types looks. */
    static final String ROOT = "META-INF/tilewright/";

    static final String FILES = ROOT + "game";
    static final String CLASSES = ROOT + "classes";

    /** Gives the title, and for each class the file that it was compiled from. */
    static final String INDEX = ROOT + "game.properties";

    static final String TITLE = "-title";

    /** An application's launcher sets it, since there the jar lies where no player would look. */
    static final String HOME_PROPERTY = "tilewright.home";

    private static final int LARGEST_CLASS = 64 << 20;

    private final Path jar;
    private final Properties index = new Properties();

    private PackedGame(Path jar, InputStream index) throws IOException {
        this.jar = jar;
        this.index.load(index);
    }

    /** The game in the jar that a class came from, or null if there is none. */
    public static @Nullable PackedGame around(Class<?> type) {
        // Only a jar with the engine merged into it has a game, and looking for a resource would open every library.
        if (!GameJar.TITLE.equals(type.getPackage().getImplementationTitle())) {
            return null;
        }
        try (InputStream index = Objects.requireNonNull(type.getResourceAsStream("/" + INDEX))) {
            return new PackedGame(
                    Path.of(type.getProtectionDomain()
                            .getCodeSource()
                            .getLocation()
                            .toURI()),
                    index);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        } catch (URISyntaxException e) {
            throw new IllegalStateException(e);
        }
    }

    public String title() {
        return index.getProperty(TITLE, "");
    }

    /** What a player types to start it. */
    public String command() {
        String launcher = System.getProperty("jpackage.app-path");
        return launcher != null ? String.valueOf(Path.of(launcher).getFileName()) : "java -jar " + jar.getFileName();
    }

    /** A new setup of the game, whose mods are in the folder beside it. */
    public GameSetup setup() {
        Archive archive = Archive.openFolder(jar, ROOT);
        List<CompiledClass> classes =
                archive.within("classes").walk("").stream().map(this::compiled).toList();
        Path home = Path.of(System.getProperty(HOME_PROPERTY, String.valueOf(jar.getParent())));
        return Game.in(home).packed(title(), archive.within("game").unnamed(), classes);
    }

    private CompiledClass compiled(GameFile file) {
        String name = file.path().replaceFirst("\\.class$", "").replace('/', '.');
        return new CompiledClass(name, index.getProperty(name, name), file.bytes(LARGEST_CLASS));
    }
}
