package dev.tilewright.game.internal.save.read;

import dev.tilewright.game.Game;
import dev.tilewright.game.internal.save.Singletons;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Wording;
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

    /** Of a field of the engine's, which a newer one has written or an edit has misspelt. */
    void warnOfUnknown(String field, String subject) {
        warn(
                "unknown-field",
                "the save has the field " + Wording.quote(field) + " of " + subject
                        + ", which this Tilewright does not know; it is left out");
    }

    void warn(String code, String message) {
        warnings.add(Problem.warning(code, Location.of(file), message));
    }
}
