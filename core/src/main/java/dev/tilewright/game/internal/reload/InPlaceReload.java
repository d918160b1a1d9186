package dev.tilewright.game.internal.reload;

import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import dev.tilewright.game.internal.reload.FileChanges.FileKind;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.reload.WorldReloader;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives one game its edited scripts and maps, between two ticks. A file with a mistake leaves the last good version. */
final class InPlaceReload {
    /** What reading a map finds about other files, and so may be mended without a change to the map. */
    private static final Set<String> OF_OTHER_FILES = Set.of("missing-file", "letter-case", "forbidden-path");

    private final Game game;

    /** The maps whose last good version is in play. What they lack may be in a file that comes later. */
    private final Set<MapInstance> failed = new HashSet<>();

    InPlaceReload(Game game) {
        this.game = game;
    }

    void apply(FileChanges changes) {
        changes.names().forEach(game.problems()::forget);
        game.problems().renew(changes::areMediaOf, () -> {});
        game.ui().translations().forget();
        game.sound().forgetFiles();
        Simulation.of(game.world()).atlases.reload(changes::affect);
        WorldReloader reloader = new WorldReloader(Simulation.of(game.world()));
        // JSON may be a map or data.
        if (changes.include(FileKind.SCRIPT) || changes.include(FileKind.DATA) || changes.include(FileKind.TILED)) {
            game.scripts().refresh(changes.sources());
        }
        if (changes.include(FileKind.TILED) || changes.include(FileKind.PICTURE)) {
            readMaps(changes, reloader);
        }
        reloader.resume();
        reloader.finish();
        if (changes.include(FileKind.DATA)) {
            game.ui().stories().reload();
        }
        game.ui().screens().rebuildAll();
        game.sound().followMap();
    }

    private void readMaps(FileChanges changes, WorldReloader reloader) {
        game.maps().forget(changes.names());
        List<MapInstance> stale = Simulation.of(game.world()).maps.all().stream()
                .filter(instance -> isStale(instance, changes))
                .toList();
        Set<String> read = new HashSet<>();
        for (MapInstance instance : stale) {
            for (GameFile file : instance.tileMap().sources()) {
                read.add(file.name());
                if (changes.affect(file)) {
                    game.problems().forget(file.name());
                }
            }
        }
        game.problems()
                .renew(
                        problem -> OF_OTHER_FILES.contains(problem.code())
                                && read.contains(problem.location().file()),
                        () -> stale.forEach(instance -> read(instance, reloader)));
        tryOthers(changes, read);
    }

    /** A map that play has not reached yet is read only so that its mistakes show while the designer is at it. */
    private void tryOthers(FileChanges changes, Set<String> read) {
        for (GameFile file : changes.include(FileKind.TILED) ? game.maps().all() : List.<GameFile>of()) {
            try {
                if (changes.sources().contains(file.source()) && !read.contains(file.name())) {
                    game.maps().readAsEdited(file.path());
                }
            } catch (ProblemException e) {
                game.problems().report(e.problem());
            }
        }
    }

    /** A map takes sizes from its pictures, and does not list them or the files that it has missed. */
    private boolean isStale(MapInstance instance, FileChanges changes) {
        return failed.contains(instance)
                || (instance.world() != null && changes.affect(instance.world().file()))
                || changes.include(FileKind.PICTURE)
                || instance.tileMap().sources().stream().anyMatch(changes::affect)
                || game.problems().all().stream().anyMatch(problem -> isMissedBy(instance, problem));
    }

    private static boolean isMissedBy(MapInstance instance, Problem problem) {
        return OF_OTHER_FILES.contains(problem.code())
                && instance.tileMap().sources().stream()
                        .anyMatch(file -> file.name().equals(problem.location().file()));
    }

    private void read(MapInstance instance, WorldReloader reloader) {
        failed.add(instance);
        try {
            TileMap map = instance.simulation.maps.read(instance.path(), game.maps()::readAsEdited);
            if (instance.tileMap().sources().stream().noneMatch(file -> isMissed(file, map))) {
                reloader.replaceMap(instance, map);
                failed.remove(instance);
            }
        } catch (ProblemException e) {
            game.problems().report(e.problem());
        }
    }

    /** A map can be read without a tileset or template that is gone, but its objects would lose their types. */
    private boolean isMissed(GameFile file, TileMap map) {
        return map.sources().stream().noneMatch(source -> source.path().equals(file.path()))
                && game.problems().all().stream()
                        .anyMatch(problem -> problem.code().equals("missing-file")
                                && problem.message().contains(Wording.quote(file.path())));
    }
}
