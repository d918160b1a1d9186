package dev.tilewright.desktop.pack;

import dev.tilewright.desktop.launch.ScratchFolder;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.text.Normalizer;
import java.util.Locale;

/** The folder that a package goes to. Each part is made in a hidden folder there, and takes its place when whole. */
public final class PackageOutput implements AutoCloseable {
    private static final int LONGEST_NAME = 60;

    private final Path folder;
    private final ScratchFolder scratch;

    /** Makes the folder if need be. */
    public PackageOutput(Path folder) throws IOException {
        this.folder = folder;
        scratch = new ScratchFolder(folder, ".packaging");
    }

    /** A title as the name of a file. It is ASCII, since in the C locale Java cannot open a jar of any other name. */
    public static String nameFor(String title) {
        String bare = Normalizer.normalize(title, Normalizer.Form.NFKD).replaceAll("[\\p{M}'’]", "");
        String words = bare.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "-");
        String name = words.substring(0, Math.min(words.length(), LONGEST_NAME)).replaceAll("^-|-$", "");
        return name.matches("|con|prn|aux|nul|(com|lpt)\\d") ? "game" : name;
    }

    /** Whether something is there that is no application of an earlier packaging, and so is not ours to replace. */
    public static boolean isTaken(Path app) {
        return Files.exists(app, LinkOption.NOFOLLOW_LINKS) && !isApp(app);
    }

    /** Whether a file is a jar or an application's zip in the folder, or part of an application there. */
    public static boolean isPackage(Path folder, Path file) {
        if (!file.startsWith(folder)) {
            return false;
        }
        Path top = folder.resolve(folder.relativize(file).getName(0));
        return top.toString().matches("(?s).*(\\.jar|-(windows|macos|linux)-\\w+\\.zip)") || isApp(top);
    }

    private static boolean isApp(Path folder) {
        return Files.isRegularFile(folder.resolve(Libraries.LICENSES + "Tilewright.txt"));
    }

    public Path scratch() {
        return scratch.folder();
    }

    /** Moves a finished jar or zip in, in place of any of its name. */
    public Path placeFile(Path file) throws IOException {
        return Files.move(file, folder.resolve(file.getFileName()), StandardCopyOption.ATOMIC_MOVE);
    }

    /** Moves a finished application in, in place of an earlier one, whose mods it takes over. */
    public Path placeApp(Path app) throws IOException {
        Path place = folder.resolve(app.getFileName());
        Path earlier = scratch.resolve("earlier");
        if (!Files.exists(place)) {
            return Files.move(app, place);
        }
        Files.move(place, earlier);
        try {
            Files.move(app, place);
        } catch (IOException e) {
            Files.move(earlier, place);
            throw e;
        }
        if (Files.exists(earlier.resolve("mods"), LinkOption.NOFOLLOW_LINKS)) {
            Files.move(earlier.resolve("mods"), place.resolve("mods"));
        }
        return place;
    }

    @Override
    public void close() {
        scratch.close();
    }
}
