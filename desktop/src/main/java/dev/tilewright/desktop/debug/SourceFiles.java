package dev.tilewright.desktop.debug;

import dev.tilewright.files.Archive;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.internal.RealPaths;
import dev.tilewright.lua.Strings;
import dev.tilewright.problem.ProblemException;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.lsp4j.debug.Source;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.Prototype;

/** Goes between the names of chunks and the client's sources. A file in a zip has a path through the zip, and a number. */
final class SourceFiles {
    private static final int LARGEST = 8 << 20;

    private final List<Path> numbered = new ArrayList<>();
    private final Map<String, Path> paths = new HashMap<>();
    /** The client's spelling of each path, since it would open another spelling as a second file. */
    private final Map<Path, String> spellings = new HashMap<>();

    private Path folder = Path.of("").toAbsolutePath();

    /** Says where the names of chunks are from. */
    void setFolder(Path gameFolder) {
        folder = gameFolder;
        paths.clear();
    }

    /** The file of a chunk, in the one spelling that it has here. */
    Path pathOf(Prototype function) {
        return paths.computeIfAbsent(Strings.text(function.source), name -> RealPaths.of(resolve(name)));
    }

    /** The same for a source that the client names. */
    Path pathOf(Source source) {
        Integer number = source.getSourceReference();
        if (number != null && number > 0 && number <= numbered.size()) {
            return numbered.get(number - 1);
        }
        String given = RequestException.required(source.getPath(), "source.path");
        Path path = RealPaths.of(given.startsWith("file:") ? Path.of(URI.create(given)) : resolve(given));
        spellings.put(path, given);
        return path;
    }

    /** Null for a chunk that {@code load} has made of a string. */
    @Nullable
    Source sourceOf(Prototype function) {
        Path path = pathOf(function);
        boolean onDisk = Files.isRegularFile(path);
        if (!onDisk && zipAround(path) == null) {
            return null;
        }
        Source source = new Source();
        source.setName(String.valueOf(path.getFileName()));
        source.setPath(spellings.getOrDefault(
                path, resolve(Strings.text(function.source)).toString()));
        if (!onDisk) {
            if (!numbered.contains(path)) {
                numbered.add(path);
            }
            source.setSourceReference(numbered.indexOf(path) + 1);
        }
        return source;
    }

    String text(Path path) {
        Path zip = zipAround(path);
        try {
            if (zip == null) {
                return read(GameFiles.around(folder), path, path);
            }
            Archive archive = Archive.open(zip, zip.toString());
            try {
                return read(archive, zip.relativize(path), path);
            } finally {
                archive.close();
            }
        } catch (IOException | ProblemException e) {
            throw new RequestException(path + " cannot be read: " + e.getMessage());
        }
    }

    private static String read(GameFiles files, Path within, Path whole) {
        return files.find(within.toString().replace('\\', '/'))
                .orElseThrow(() -> new RequestException("there is no file " + whole))
                .text(LARGEST);
    }

    private Path resolve(String name) {
        try {
            return folder.resolve(name).normalize();
        } catch (InvalidPathException e) {
            return folder;
        }
    }

    private static @Nullable Path zipAround(Path path) {
        Path outer = path.getParent();
        while (outer != null && !Files.exists(outer)) {
            outer = outer.getParent();
        }
        return outer != null && Files.isRegularFile(outer) ? outer : null;
    }
}
