package dev.tilewright.game.internal.reload;

import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import dev.tilewright.game.internal.reload.FileChanges.FileKind;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Backstage;
import dev.tilewright.world.MapInstance;
import dev.tilewright.world.WorldReloader;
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
        WorldReloader revision = new WorldReloader(game.world());
        if (changes.include(FileKind.SCRIPT)) {
            game.scripts().refresh(changes.sources());
        }
        if (changes.include(FileKind.TILED) || changes.include(FileKind.PICTURE)) {
            readMaps(changes, revision);
        }
        revision.resume();
        revision.finish();
        game.sound().followMap();
    }

    private void readMaps(FileChanges changes, WorldReloader revision) {
        game.maps().forget(changes.names());
        List<MapInstance> stale = Backstage.stages(game.world()).stream()
                .filter(stage -> isStale(stage, changes))
                .toList();
        Set<String> read = new HashSet<>();
        for (MapInstance stage : stale) {
            for (GameFile file : stage.map().sources()) {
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
                        () -> stale.forEach(stage -> read(stage, revision)));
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
    private boolean isStale(MapInstance stage, FileChanges changes) {
        return failed.contains(stage)
                || changes.include(FileKind.PICTURE)
                || stage.map().sources().stream().anyMatch(changes::affect)
                || game.problems().all().stream().anyMatch(problem -> isMissedBy(stage, problem));
    }

    private static boolean isMissedBy(MapInstance stage, Problem problem) {
        return OF_OTHER_FILES.contains(problem.code())
                && stage.map().sources().stream()
                        .anyMatch(file -> file.name().equals(problem.location().file()));
    }

    private void read(MapInstance stage, WorldReloader revision) {
        failed.add(stage);
        try {
            TileMap map = game.maps().readAsEdited(stage.path());
            if (stage.map().sources().stream().noneMatch(file -> isMissed(file, map))) {
                revision.replaceMap(stage, map);
                failed.remove(stage);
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
