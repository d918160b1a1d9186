package dev.tilewright.game.internal.reload;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.internal.FileWatcher;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.mods.Mod;
import dev.tilewright.problem.Location;
import dev.tilewright.world.internal.sim.CallGuard;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import java.nio.file.Path;
import java.util.Set;

/** Keeps the game of a play in line with its files as they are saved. */
public final class HotReloader {
    private final Play play;
    private final FullReload fullReload;
    private InPlaceReload reload;

    public HotReloader(Play play) {
        this.play = play;
        fullReload = new FullReload(play);
        reload = new InPlaceReload(play.game());
        play.listen(new Play.Listener() {
            @Override
            public void replaced(Game game) {
                reload = new InPlaceReload(game);
            }
        });
    }

    /** Has the watch follow all that the game has read so far, wherever it lies. Call it again now and then. */
    public void aim(FileWatcher watch) {
        Game game = play.game();
        if (game.setup().hasScripts()) {
            watch.addGame(game.setup().folder());
        }
        for (Mod mod : game.mods().all()) {
            if (mod.isNamed()) {
                watch.addTree(game.setup().folder().resolve(mod.place()));
            }
        }
        for (MapInstance instance : Simulation.of(game.world()).maps.all()) {
            instance.tileMap().sources().forEach(file -> aim(watch, file));
        }
    }

    /** Has the watch follow one more file, and its neighbours. */
    public void aim(FileWatcher watch, GameFile file) {
        Path folder = file.source().getParent();
        if (folder != null && !watch.covers(file.source())) {
            watch.addFolder(folder);
        }
    }

    /** Takes in files that are new, changed or gone, between two ticks. Returns those that matter to the game. */
    public FileChanges apply(Set<Path> files) {
        FileChanges changes = FileChanges.of(play.game(), files);
        if (!changes.isEmpty()) {
            play.announceEdit();
            try {
                reload.apply(changes);
            } catch (RuntimeException | LinkageError fault) {
                // Reloading runs a game's own constructors and getters, and no fault of theirs may end the play.
                play.game()
                        .problems()
                        .report(CallGuard.problemOf(
                                fault, Location.of(changes.names().iterator().next())));
            }
            if (changes.include(FileChanges.FileKind.FOUNDATION) || fullReload.isOwed()) {
                fullReload.begin();
            }
        }
        return changes;
    }

    /** Whether an edit is still on its way, for which {@link #catchUp} must be called again. */
    public boolean isBehind() {
        return fullReload.isCompiling();
    }

    /** Brings in an edit that needs a new game, if that is ready, between two ticks. Returns whether it has. */
    public boolean catchUp() {
        return fullReload.finish();
    }
}
