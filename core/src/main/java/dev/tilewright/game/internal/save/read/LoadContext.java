package dev.tilewright.game.internal.save.read;

import dev.tilewright.game.Game;
import dev.tilewright.game.internal.save.Singletons;
import dev.tilewright.game.internal.save.format.Node;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.Wording;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** What the readers of one save share. */
final class LoadContext {
    final Game game;
    final String file;
    final References references;

    /** They are reported only if the save loads. */
    final Set<Problem> warnings = new LinkedHashSet<>();

    /** The values that stand in for functions and coroutines whose script is missing, each with what the save had. */
    final Map<LuaValue, Node> dormant = new IdentityHashMap<>();

    /** Whether somebody has changed the file by hand. */
    boolean edited;

    /** Whether the game or a mod has another version, so that what an error had stopped gets another chance. */
    boolean updated;

    /** The mod whose entity, script or function is being read, or the empty text. */
    String holder = "";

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

    /** Reads something of a mod's, or with the empty text of the game's. */
    void holding(String mod, Runnable reading) {
        String outer = holder;
        holder = mod;
        try {
            reading.run();
        } finally {
            holder = outer;
        }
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
