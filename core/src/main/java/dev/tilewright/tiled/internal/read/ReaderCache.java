package dev.tilewright.tiled.internal.read;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.MapWorld;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.tiled.internal.syntax.Documents;
import java.text.Normalizer;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** What one reader has learned, and keeps for the next map. */
public final class ReaderCache {
    final GameFiles files;
    final Problems problems;
    final Documents documents;
    final Map<GameFile, PictureSize> pictureSizes = new HashMap<>();
    private final Map<String, MapFolder> folders = new HashMap<>();
    private final Map<String, List<GameFile>> listings = new HashMap<>();

    public ReaderCache(GameFiles files, Problems problems) {
        this.files = files;
        this.problems = problems;
        this.documents = new Documents(problems);
    }

    /** The file that a caller asks for, which must exist. */
    public GameFile find(String path, String kind) {
        String wanted = GamePaths.normalize(path);
        return find(wanted, kind, Location.of(wanted), problem -> {
                    throw new ProblemException(problem.code(), problem.location(), problem.message());
                })
                .orElseThrow();
    }

    /** The file that another names. If it is missing, that is a warning. */
    Optional<GameFile> find(String path, String kind, Location where) {
        return find(path, kind, where, problems::report);
    }

    public TileMap map(GameFile file) {
        FileContext origin = new FileContext(folderOf(file), file);
        origin.sources.addAll(origin.folder.project().sources());
        return documents.read(file, "map", root -> new MapAssembler(origin, root).read());
    }

    public Tileset tileset(GameFile file) {
        return folderOf(file).tileset(file).value();
    }

    public MapWorld world(GameFile file) {
        return new WorldReader(this, file).read();
    }

    /** The files with an extension in a file's folder and the folders above it, from the nearest on. */
    public Stream<GameFile> atOrAbove(GameFile file, String extension) {
        return Stream.iterate(GamePaths.folder(file.path()), folder -> GamePaths.join(folder, ".."))
                .limit(file.source().getNameCount())
                .takeWhile(folder -> !files.forbids(folder))
                .flatMap(folder -> listings.computeIfAbsent(folder, files::list).stream())
                .filter(found -> GamePaths.extension(found.path()).equals(extension));
    }

    private Optional<GameFile> find(String path, String kind, Location where, Consumer<Problem> ifAbsent) {
        GameFiles reachable = files.seenFrom(where.file());
        Optional<GameFile> file = reachable.find(path);
        String named = "the " + kind + " " + quote(path);
        if (file.isEmpty()) {
            ifAbsent.accept(
                    reachable.forbids(path)
                            ? Problem.error(
                                    "forbidden-path", where, named + " is outside the game's folder; move it inside")
                            : Problem.warning("missing-file", where, named + " is missing"));
        } else if (differInCase(composed(file.get().path()), composed(path))) {
            problems.warning(
                    "letter-case",
                    where,
                    named + " is really called " + quote(file.get().path()) + "; mend the letter case");
        }
        return file;
    }

    private static boolean differInCase(String real, String written) {
        return !real.equals(written) && real.equalsIgnoreCase(written);
    }

    /** macOS and other systems encode the same accents differently, which is nobody's mistake. */
    private static String composed(String path) {
        return path.chars().allMatch(c -> c <= Byte.MAX_VALUE) ? path : Normalizer.normalize(path, Normalizer.Form.NFC);
    }

    private MapFolder folderOf(GameFile file) {
        String path = GamePaths.folder(file.path());
        MapFolder folder = folders.get(path);
        if (folder == null) {
            folder = new MapFolder(this, file);
            folder.openProject();
            folders.put(path, folder);
        }
        return folder;
    }
}
