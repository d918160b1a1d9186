package dev.tilewright.world.internal.view;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Picture;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.tiled.Tileset;
import dev.tilewright.world.Saved;
import dev.tilewright.world.internal.sim.CostMeter;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** The pictures that scripts have put in place of tilesets' own. They go for every map. */
public final class TilesetPictures {
    private final Simulation simulation;

    /** Paths by the tilesets' names. It is replaced and never changed, so that the renderer can tell a change. */
    @Saved("paths")
    private Map<String, String> paths = Map.of();

    public TilesetPictures(Simulation simulation) {
        this.simulation = simulation;
    }

    public Map<String, String> paths() {
        return paths;
    }

    public void set(TileMap map, String tileset, @Nullable String path) {
        simulation.checkMayChange();
        List<String> names = map.tilesets().stream()
                .filter(each -> each.picture().isPresent())
                .map(Tileset::name)
                .toList();
        if (!names.contains(tileset) && !paths.containsKey(tileset)) {
            throw new IllegalArgumentException(map.file() + " has no tileset " + Wording.quote(tileset)
                    + " that is cut from one picture" + Wording.didYouMean(tileset, names));
        }
        simulation.costs.work(CostMeter.FILE_SEARCH);
        Map<String, String> changed = new TreeMap<>(paths);
        changed.compute(
                tileset,
                (name, old) -> path == null
                        ? null
                        : simulation
                                .files
                                .find(path)
                                .orElseThrow(() -> MissingPicture.at(path))
                                .path());
        paths = changed;
    }

    /** For each picture of a map's tilesets that has been replaced, the one to draw. */
    public Map<Picture, Picture> of(TileMap map) {
        Map<Picture, Picture> substitutes = new IdentityHashMap<>();
        for (Tileset tileset : map.tilesets()) {
            Optional<GameFile> file =
                    Optional.ofNullable(paths.get(tileset.name())).flatMap(simulation.files::find);
            tileset.picture()
                    .filter(own -> file.isPresent())
                    .ifPresent(own -> substitutes.put(
                            own,
                            new Picture(
                                    file.orElseThrow(),
                                    null,
                                    own.width(),
                                    own.height(),
                                    own.colorKey(),
                                    own.location())));
        }
        return substitutes;
    }
}
