package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.game.Game;
import dev.tilewright.game.Settings;
import dev.tilewright.game.internal.theme.Theme;
import dev.tilewright.world.internal.input.Bindings;
import dev.tilewright.world.internal.view.RenderSettings;
import java.util.List;
import java.util.Map;
import java.util.Set;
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
            "fonts",
            "fallbackFonts",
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
    private static final List<String> LIMITS = List.of(
            "work",
            "workPerTick",
            "memory",
            "entities",
            "activities",
            "nesting",
            "print",
            "maps",
            "tileMemory",
            "sleepingEntities",
            "rewind");
    private static final List<String> FILES =
            List.of("font", "icon", "ui.logo", "ui.frame", "ui.music", "ui.moveSound", "ui.selectSound");

    @Override
    public void run(Inspection inspection) {
        Game game = inspection.game();
        Settings settings = game.settings();
        checkNames("", settings.names(), NAMES, game);
        Set<String> limits = new TreeSet<>();
        if (settings.get("limits", Object.class, Map.of()) instanceof Map<?, ?> given) {
            given.keySet().forEach(name -> limits.add(name.toString()));
        }
        checkNames("limits.", limits, LIMITS, game);
        // Reading a setting reports a value that does not fit.
        settings.title();
        settings.version();
        settings.get("package.include", List.class, List.of());
        settings.get("package.exclude", List.class, List.of());
        settings.get("package.id", String.class, "");
        RenderSettings rendering = settings.rendering();
        FileNames files = new FileNames(game.files(), game.problems());
        FILES.forEach(name -> files.check(settings.get(name, String.class, ""), settings.location(name)));
        rendering.fonts().values().forEach(path -> files.check(path, settings.location("fonts")));
        rendering.fallbackFonts().forEach(path -> files.check(path, settings.location("fallbackFonts")));
        new Theme(game).files().forEach((name, path) -> files.check(path, settings.location(name)));
        for (Object action : settings.get("ui.hiddenActions", List.class, List.of())) {
            if (!game.input().bindings().actions().contains(String.valueOf(action))) {
                game.problems()
                        .warning(
                                "unknown-action",
                                settings.location("ui.hiddenActions"),
                                Bindings.unknown(
                                        String.valueOf(action),
                                        game.input().bindings().actions()));
            }
        }
        game.ui().translations().check();
        if (game.setup().map() == null) {
            files.check(game.startMap(), settings.location("start"));
        }
    }

    private static void checkNames(String prefix, Set<String> given, List<String> known, Game game) {
        for (String name : new TreeSet<>(given)) {
            Typos.meantBy(name, known).filter(meant -> !given.contains(meant)).ifPresent(meant -> game.problems()
                    .warning(
                            "unknown-setting",
                            game.settings().location(prefix + name),
                            "there is no setting " + quote(prefix + name) + "; did you mean " + quote(meant) + "?"));
        }
    }
}
