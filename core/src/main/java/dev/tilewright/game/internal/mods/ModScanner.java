package dev.tilewright.game.internal.mods;

import dev.tilewright.files.Archive;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.files.ModOverlay;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import java.io.File;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds mods on the disk, as people really leave them there. It runs none of their code. */
final class ModScanner {
    /** What a version or a browser adds to the name of a zip, as in {@code owls-1.2 (1).zip}. */
    private static final String SUFFIX = "([-_ ]v?\\d+(\\.\\d+)+)?( ?\\(\\d+\\))?";

    private ModScanner() {}

    /** A mod, and what is wrong with its folder or zip. */
    record FoundMod(Mod mod, @Nullable Problem problem) {}

    /** Those that were named, then the installed folders, then the installed zips. */
    static List<FoundMod> search(ModSources sources, Path game) {
        List<FoundMod> found = new ArrayList<>();
        for (Path named : sources.named()) {
            boolean manifest = fileName(named).equalsIgnoreCase(Manifest.FILE) && Files.isRegularFile(named);
            Path path = manifest ? Objects.requireNonNull(named.getParent()) : named;
            String place = (path.startsWith(game) && !path.equals(game) ? game.relativize(path) : path).toString();
            found.add(open(path, place.replace(File.separatorChar, '/'), true));
        }
        Path folder = sources.folder();
        if (folder != null && Files.isDirectory(folder)) {
            entriesOf(folder).stream()
                    .filter(path -> Files.isDirectory(path) || isZip(path))
                    .sorted(Comparator.comparing(path -> !Files.isDirectory(path)))
                    .forEach(path -> found.add(open(path, "mods/" + fileName(path), false)));
        }
        return found;
    }

    private static FoundMod open(Path path, String place, boolean named) {
        boolean folder = Files.isDirectory(path);
        String id = folder ? fileName(path) : GamePaths.baseName(fileName(path));
        try {
            return folder ? inFolder(path, id, place, named) : inZip(Archive.open(path, place), id, place, named);
        } catch (ProblemException e) {
            return new FoundMod(new Mod(id, place, null, named), e.problem());
        }
    }

    /** Unpacking a zip into a folder of its name leaves the mod one folder further down. */
    private static FoundMod inFolder(Path path, String id, String place, boolean named) {
        GameFiles files = ModOverlay.ofFolder(path, place);
        if (files.find(Manifest.FILE).isPresent()) {
            return new FoundMod(new Mod(id, place, files, named), null);
        }
        String top = only(
                entriesOf(path).stream()
                        .filter(inner -> Files.isDirectory(inner, LinkOption.NOFOLLOW_LINKS))
                        .map(ModScanner::fileName)
                        .filter(inner -> files.find(inner + "/" + Manifest.FILE).isPresent())
                        .toList(),
                place,
                named);
        return new FoundMod(
                new Mod(idOf(id, top), place, ModOverlay.ofFolder(path.resolve(top), place + "/" + top), named), null);
    }

    private static FoundMod inZip(Archive zip, String id, String place, boolean named) {
        if (zip.find(Manifest.FILE).isPresent()) {
            return new FoundMod(new Mod(id, place, zip, named), null);
        }
        List<String> folders = zip.walk("").stream()
                .map(GameFile::path)
                .filter(path -> GamePaths.fileName(path).equalsIgnoreCase(Manifest.FILE))
                .map(GamePaths::folder)
                .toList();
        long least = folders.stream().mapToLong(ModScanner::depth).min().orElse(0);
        String top = only(folders.stream().filter(one -> depth(one) == least).toList(), place, named);
        return new FoundMod(new Mod(idOf(id, GamePaths.fileName(top)), place, zip.within(top), named), null);
    }

    private static String idOf(String outer, String inner) {
        return outer.startsWith(inner) && outer.substring(inner.length()).matches(SUFFIX) ? inner : outer;
    }

    /** Any folder may stray into {@code mods}, so one that is no mod is an error only if it was named. */
    private static String only(List<String> folders, String place, boolean named) {
        if (folders.size() == 1) {
            return folders.get(0);
        }
        Location location = Location.of(place);
        if (folders.size() > 1) {
            throw new ProblemException(
                    "bad-mod",
                    location,
                    "it holds several mods, such as " + Wording.quote(folders.get(0)) + " and "
                            + Wording.quote(folders.get(1)) + "; put each of them straight into mods");
        }
        String message = "it has no mod.lua; the least that one says is return { version = \"1.0\" }";
        throw new ProblemException(
                named ? Problem.error("bad-mod", location, message) : Problem.warning("bad-mod", location, message));
    }

    private static long depth(String path) {
        return path.chars().filter(c -> c == '/').count();
    }

    private static boolean isZip(Path path) {
        return fileName(path).toLowerCase(Locale.ROOT).endsWith(".zip") && Files.isRegularFile(path);
    }

    private static List<Path> entriesOf(Path folder) {
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.filter(path ->
                            !fileName(path).startsWith(".") && !fileName(path).equals("__MACOSX"))
                    .sorted(Comparator.comparing(ModScanner::fileName))
                    .toList();
        } catch (IOException | UncheckedIOException e) {
            return List.of();
        }
    }

    private static String fileName(Path path) {
        return Objects.toString(path.getFileName(), "");
    }
}
