package dev.tilewright.game.internal;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.files.ModOverlay;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.MapReader;
import dev.tilewright.tiled.MapWorld;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.sim.MapSource;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A game's maps. They stay within the game's files, but for the one that the user has named. */
public final class GameMaps implements MapSource {
    private static final Set<String> EXTENSIONS = Set.of("tmx", "tmj");

    private final ModOverlay overlay;
    private final MapOrigin confined;
    private final MapOrigin anywhere;
    private final @Nullable GameFile named;
    private final Problems problems;
    private final Map<String, Optional<MapWorld>> worlds = new HashMap<>();

    private final boolean seamless;
    private @Nullable MapPrefetcher prefetcher;

    private record MapOrigin(GameFiles files, MapReader reader) {}

    /** The named map, if there is one, is read from the surroundings where the game's files lack what it refers to. */
    public GameMaps(
            ModOverlay files, GameFiles surroundings, @Nullable String named, boolean seamless, Problems problems) {
        this.seamless = seamless;
        overlay = files;
        GameFiles all = files.over(surroundings);
        confined = new MapOrigin(files, new MapReader(files, problems));
        anywhere = new MapOrigin(all, new MapReader(all, problems));
        this.named = named == null ? null : all.find(named).orElse(null);
        this.problems = problems;
    }

    /** Every map under {@code assets}. */
    public List<GameFile> all() {
        return mapsIn(overlay);
    }

    @Override
    public List<String> paths() {
        return all().stream().map(GameFile::path).toList();
    }

    /** The maps under {@code assets} that the game has without its mods. */
    public List<GameFile> own() {
        return mapsIn(overlay.game());
    }

    private static List<GameFile> mapsIn(GameFiles files) {
        return files.walk("assets").stream()
                .filter(file -> EXTENSIONS.contains(GamePaths.extension(file.path())))
                .toList();
    }

    /** Forgets what was read, so that files which have changed are read again. */
    public void forget() {
        confined.reader.forget();
        anywhere.reader.forget();
        worlds.clear();
        prefetcher = null;
    }

    /** As {@link #forget()}, for when the files of these names have been edited. */
    public void forget(Set<String> edited) {
        edited.forEach(overlay::reinstate);
        forget();
    }

    /** As {@link #read}, but a mod's broken file is thrown too, since whoever edits it wants no other in its place. */
    public TileMap readAsEdited(String path) {
        return sourceOf(path).reader.read(path);
    }

    @Override
    public Optional<String> find(String path) {
        return sourceOf(path).files.find(path).map(GameFile::path);
    }

    @Override
    public TileMap read(String path) {
        try {
            return readFile(path);
        } catch (ProblemException e) {
            if (!overlay.withdraw(e.problem().location().file())) {
                throw e;
            }
            problems.report(e.problem().withMessage(e.problem().message() + "; the file that it replaces is used"));
            forget();
            return read(path);
        }
    }

    @Override
    public Optional<MapWorld> worldOf(String path) {
        Optional<MapWorld> world = worlds.get(path);
        if (world == null) {
            world = findWorld(path);
            worlds.put(path, world);
            // Reading a world finds each of its maps, which must not be done again for each of them.
            for (MapWorld.Place place : world.map(MapWorld::places).orElse(List.of())) {
                worlds.putIfAbsent(place.map().path(), world);
            }
        }
        return world;
    }

    @Override
    public void readAhead(String path) {
        prefetcher().start(path);
    }

    /** All maps of a seamless world come from the one reader, so that they share tilesets however they were read. */
    private TileMap readFile(String path) {
        return seamless && worldOf(path).isPresent()
                ? prefetcher().take(path)
                : sourceOf(path).reader.read(path);
    }

    private MapPrefetcher prefetcher() {
        if (prefetcher == null) {
            prefetcher = new MapPrefetcher(confined.files, problems);
        }
        return prefetcher;
    }

    private Optional<MapWorld> findWorld(String path) {
        try {
            return confined.files.find(path).flatMap(confined.reader::worldOf);
        } catch (ProblemException e) {
            problems.report(e.problem());
            return Optional.empty();
        }
    }

    private MapOrigin sourceOf(String path) {
        return named != null && named.path().equalsIgnoreCase(GamePaths.normalize(path)) ? anywhere : confined;
    }
}
