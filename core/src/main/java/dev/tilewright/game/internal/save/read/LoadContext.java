package dev.tilewright.game.internal.save.read;

import dev.tilewright.game.Game;
import dev.tilewright.game.internal.save.Singletons;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import java.util.LinkedHashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What the readers of one save share. */
final class LoadContext {
    final Game game;
    final String file;
    final References references;

    /** They are reported only if the save loads. */
    final Set<Problem> warnings = new LinkedHashSet<>();

    private @Nullable Singletons singletons;

    LoadContext(Game game, String file, References references) {
        this.game = game;
        this.file = file;
        this.references = references;
    }

    /** To be asked for once all maps are open. */
    Singletons singletons() {
        if (singletons == null) {
            singletons = new Singletons(game);
        }
        return singletons;
    }

    void warn(String code, String message) {
        warnings.add(Problem.warning(code, Location.of(file), message));
    }
}
