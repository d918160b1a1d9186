package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.game.Game;
import dev.tilewright.game.Settings;
import dev.tilewright.tiled.Color;
import java.util.List;
import java.util.TreeSet;

/** Mistakes in {@code scripts/game.lua} and the translations, of which play reads some only once there is a window. */
@CheckPass
final class GameSettings implements Check {
    private static final List<String> NAMES = List.of(
            "engine",
            "title",
            "version",
            "start",
            "width",
            "height",
            "pixelArt",
            "font",
            "fontSize",
            "modShaders",
            "icon",
            "input",
            "player",
            "players",
            "seamless",
            "reserved",
            "tickRate",
            "language",
            "limits",
            "package",
            "ui");
    private static final List<String> FILES =
            List.of("font", "icon", "ui.logo", "ui.frame", "ui.music", "ui.moveSound", "ui.selectSound");
    private static final List<String> COLORS = List.of("ui.text", "ui.panel", "ui.border", "ui.accent");

    @Override
    public void run(Inspection inspection) {
        Game game = inspection.game();
        Settings settings = game.settings();
        for (String name : new TreeSet<>(settings.names())) {
            Typos.meantBy(name, NAMES)
                    .filter(meant -> !settings.names().contains(meant))
                    .ifPresent(meant -> game.problems()
                            .warning(
                                    "unknown-setting",
                                    settings.location(name),
                                    "there is no setting " + quote(name) + "; did you mean " + quote(meant) + "?"));
        }
        // Reading a setting reports a value that does not fit.
        settings.title();
        settings.version();
        settings.rendering();
        COLORS.forEach(name -> settings.get(name, Color.class, Color.WHITE));
        FileNames files = new FileNames(game.files(), game.problems());
        FILES.forEach(name -> files.check(settings.get(name, String.class, ""), settings.location(name)));
        game.ui().translations().check();
        if (game.setup().map() == null) {
            files.check(game.startMap(), settings.location("start"));
        }
    }
}
