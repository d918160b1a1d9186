package dev.tilewright.game.internal.reload;

import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import dev.tilewright.game.internal.reload.Changes.Kind;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.world.Backstage;
import dev.tilewright.world.Revision;
import dev.tilewright.world.Stage;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Gives one game its edited scripts and maps, between two ticks. A file with a mistake leaves the last good version. */
final class Reload {
    /** What reading a map finds about other files, and so may be mended without a change to the map. */
    private static final Set<String> OF_OTHER_FILES = Set.of("missing-file", "letter-case", "forbidden-path");

    private final Game game;

    /** The maps whose last good version is in play. What they lack may be in a file that comes later. */
    private final Set<Stage> failed = new HashSet<>();

    Reload(Game game) {
        this.game = game;
    }

    void apply(Changes changes) {
        changes.names().forEach(game.problems()::forget);
        game.ui().translations().forget();
        game.sound().forgetFiles();
        Revision revision = new Revision(game.world());
        if (changes.include(Kind.SCRIPT) || changes.include(Kind.FOUNDATION)) {
            game.scripts().refresh(changes.sources());
        }
        if (changes.include(Kind.TILED) || changes.include(Kind.PICTURE)) {
            readMaps(changes, revision);
        }
        revision.resume();
        revision.finish();
        game.sound().followMap();
    }

    private void readMaps(Changes changes, Revision revision) {
        game.maps().forget(changes.names());
        List<Stage> stale = Backstage.stages(game.world()).stream()
                .filter(stage -> isStale(stage, changes))
                .toList();
        Set<String> read = new HashSet<>();
        for (Stage stage : stale) {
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
    }

    /** A map takes sizes from its pictures, and does not list them or the files that it has missed. */
    private boolean isStale(Stage stage, Changes changes) {
        return failed.contains(stage)
                || changes.include(Kind.PICTURE)
                || stage.map().sources().stream().anyMatch(changes::affect)
                || game.problems().all().stream().anyMatch(problem -> isMissedBy(stage, problem));
    }

    private static boolean isMissedBy(Stage stage, Problem problem) {
        return OF_OTHER_FILES.contains(problem.code())
                && stage.map().sources().stream()
                        .anyMatch(file -> file.name().equals(problem.location().file()));
    }

    private void read(Stage stage, Revision revision) {
        try {
            revision.replaceMap(stage, game.maps().readAsEdited(stage.path()));
            failed.remove(stage);
        } catch (ProblemException e) {
            failed.add(stage);
            game.problems().report(e.problem());
        }
    }
}
