package dev.tilewright.tiled.internal.read;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.MapObject;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.tiled.internal.MapLimits;
import dev.tilewright.tiled.internal.syntax.Element;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * The project, tilesets and templates as the maps of one folder see them. They differ from folder to folder, because
 * the nearest project gives the classes and a file property is counted from the map.
 */
final class MapFolder {
    final ReaderCache library;
    private final GameFile anyMap;
    private final Map<GameFile, Loaded<Tileset>> tilesets = new HashMap<>();
    private final Map<GameFile, Loaded<MapObject>> templates = new HashMap<>();
    private final Set<GameFile> open = new LinkedHashSet<>();
    private Project project = new Project();

    /** What was read from a file, and every file that went into it. */
    record Loaded<T>(T value, Set<GameFile> sources) {}

    MapFolder(ReaderCache library, GameFile anyMap) {
        this.library = library;
        this.anyMap = anyMap;
    }

    void openProject() {
        Optional<GameFile> file = library.atOrAbove(anyMap, "tiled-project").findFirst();
        if (file.isEmpty()) {
            return;
        }
        try {
            project.read(new FileContext(this, file.get()), library.documents.json(file.get()));
        } catch (ProblemException e) { // Tiled opens a map without its project, too.
            library.problems.report(e.problem());
            project = new Project();
        }
        project.sources().add(file.get());
    }

    Project project() {
        return project;
    }

    Loaded<Tileset> tileset(GameFile file) {
        return load(file, "tileset", tilesets, (origin, root) -> new TilesetReader(origin, root).read());
    }

    Loaded<MapObject> template(GameFile file) {
        return load(file, "template", templates, ObjectReader::readTemplate);
    }

    /** Refuses a reference to a file that is being read, which could never end. */
    void checkNoLoop(GameFile file, Element reference, String kind) {
        if (open.contains(file)) {
            String chain = Stream.concat(open.stream().dropWhile(other -> !other.equals(file)), Stream.of(file))
                    .map(GameFile::name)
                    .collect(Collectors.joining(" → "));
            throw reference.broken("the " + kind + " " + quote(file.name()) + " refers to itself: " + chain);
        } else if (open.size() >= MapLimits.CHAIN) {
            throw MapLimits.exceeded(
                    reference.location(), "templates are nested " + (open.size() + 1) + " deep here", MapLimits.CHAIN);
        }
    }

    /** The way from this folder to a path that is written in a file. */
    String pathTo(GameFile file, String written) {
        String from = GamePaths.folder(anyMap.path());
        String to = GamePaths.sibling(file.path(), written);
        if (leavesGame(from) || leavesGame(to)) {
            // Only the real folders' names show where a way that climbs out comes back in.
            from = GamePaths.folder(realPath(anyMap));
            to = GamePaths.sibling(realPath(file), written);
        }
        List<String> start = parts(from);
        List<String> end = parts(to);
        int shared = 0;
        while (shared < Math.min(start.size(), end.size()) && start.get(shared).equals(end.get(shared))) {
            shared++;
        }
        if (shared == 0 && GamePaths.isAbsolute(to)) {
            return to; // It is on another drive.
        }
        String way = GamePaths.normalize(
                "../".repeat(start.size() - shared) + String.join("/", end.subList(shared, end.size())));
        return way.isEmpty() ? "." : way;
    }

    private <T> Loaded<T> load(
            GameFile file, String kind, Map<GameFile, Loaded<T>> cache, BiFunction<FileContext, Element, T> reader) {
        Loaded<T> loaded = cache.get(file);
        if (loaded == null) {
            open.add(file);
            try {
                FileContext origin = new FileContext(this, file);
                loaded = new Loaded<>(
                        library.documents.read(file, kind, root -> reader.apply(origin, root)), origin.sources);
            } finally {
                open.remove(file);
            }
            cache.put(file, loaded);
        }
        return loaded;
    }

    private static boolean leavesGame(String path) {
        return path.startsWith("..") || GamePaths.isAbsolute(path);
    }

    private static String realPath(GameFile file) {
        return GamePaths.normalize(file.source().toString());
    }

    private static List<String> parts(String path) {
        return path.isEmpty() ? List.of() : path.equals("/") ? List.of("") : List.of(path.split("/", -1));
    }
}
