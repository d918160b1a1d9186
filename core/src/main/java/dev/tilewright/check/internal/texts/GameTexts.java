package dev.tilewright.check.internal.texts;

import dev.tilewright.check.Inspection;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.game.Game;
import dev.tilewright.game.Settings;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Entity;
import dev.tilewright.world.data.DataFiles;
import dev.tilewright.world.internal.builtin.Arrival;
import dev.tilewright.world.internal.builtin.Sign;
import dev.tilewright.world.internal.sim.EntityState;
import dev.tilewright.world.internal.ui.MenuTexts;
import dev.tilewright.world.internal.yarn.syntax.YarnFile;
import dev.tilewright.world.internal.yarn.syntax.YarnNode;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.Branches;
import dev.tilewright.world.internal.yarn.syntax.YarnStatement.SayLine;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Every text that a game can be seen to show, with the first place where it stands. */
public final class GameTexts {
    /** Where the engine's own texts are said to stand. */
    public static final Location MENUS = Location.of("the menus");

    private static final Pattern PLACEHOLDER = Pattern.compile("\\{[^}]*}");
    private static final String JAVA_TEXT = "\"((?:[^\"\\\\\\n]++|\\\\.)*+)\"";
    private static final Pattern JAVA_CALL =
            Pattern.compile("\\bui(?:\\(\\))?\\s*\\.(?:" + String.join("|", ScriptTexts.METHODS) + ")\\(((?:"
                    + JAVA_TEXT + "(?=\\s*[,)])|List\\.of\\(|\\)(?=\\s*,)|[\\s,])++)");

    private final Map<String, Location> texts = new LinkedHashMap<>();
    private final Inspection inspection;
    private final Game game;

    private GameTexts(Inspection inspection) {
        this.inspection = inspection;
        game = inspection.game();
    }

    /** In the order in which a translator meets them in their files, so that each has its context. */
    public static Map<String, Location> of(Inspection inspection) {
        GameTexts all = new GameTexts(inspection);
        all.gather();
        return all.texts;
    }

    private void gather() {
        add(game.settings().title(), Location.of(Settings.FILE));
        add(
                game.settings().get("ui.subtitle", String.class, ""),
                game.settings().location("ui.subtitle"));
        game.ui().stories().project().all().forEach(this::addStory);
        ScriptTexts scripts = new ScriptTexts(inspection.luaScripts(), this::add);
        game.files().walk("scripts/java").stream()
                .filter(file -> file.path().endsWith(".java"))
                .forEach(this::addJava);
        inspection.maps().forEach(map -> addMap(map, scripts.propertiesShown()));
        for (GameFile file : game.files().walk("assets")) {
            if (DataFiles.isData(file.path()) && scripts.names(file.path(), GamePaths.folder(file.path()))) {
                addData(file, scripts.fieldsShown());
            }
        }
        List<?> hidden = game.settings().get("ui.hiddenActions", List.class, List.of());
        game.input().bindings().actions().stream()
                .filter(action -> !hidden.contains(action))
                .forEach(action -> add(MenuTexts.ofAction(action), Location.of(Settings.FILE)));
        MenuTexts.ALL.forEach(text -> add(text, MENUS));
    }

    private void addStory(YarnFile file) {
        for (YarnNode node : file.nodes.values()) {
            for (YarnNode.CompiledBody step : node.body) {
                if (step.statement() instanceof SayLine say) {
                    add(List.of(say.text().speaker(), say.text().text()), file.at(step.line()));
                } else if (step.statement() instanceof Branches branches && branches.asks()) {
                    branches.all().forEach(option -> add(option.text().text(), file.at(option.line())));
                }
            }
        }
    }

    private void addJava(GameFile file) {
        String source = DataFiles.textOf(file);
        for (Matcher call = JAVA_CALL.matcher(source); call.find(); ) {
            Location at =
                    file.at((int) source.substring(0, call.start() + 1).lines().count());
            Pattern.compile(JAVA_TEXT)
                    .matcher(call.group(1))
                    .results()
                    .filter(text -> !text.group(1).contains("\\u"))
                    .forEach(text -> add(text.group(1).translateEscapes(), at));
        }
    }

    private void addMap(TileMap map, Set<String> properties) {
        for (Entity entity : inspection.entities(map)) {
            Location at = EntityState.of(entity).location();
            if (entity instanceof Sign sign) {
                add(sign.texts(), at);
            }
            if (!(entity instanceof Arrival)) {
                properties.forEach(name -> add(entity.get(name), at));
            }
        }
    }

    private void addData(GameFile file, Set<String> fields) {
        DataFiles data = new DataFiles(game.files());
        try {
            // Numbers are of no interest here, and with a mark named none is ambiguous.
            boolean table = file.path().matches("(?i).*sv");
            addFields(data.read(file.path(), table ? Map.of("decimal", ".") : Map.of()), fields, file.at(0));
        } catch (ProblemException e) {
            game.problems()
                    .warning(
                            e.problem().code(),
                            e.problem().location(),
                            e.problem().message());
        }
    }

    private void addFields(@Nullable Object value, Set<String> fields, Location at) {
        if (value instanceof List<?> items) {
            items.forEach(item -> addFields(item, fields, at));
        } else if (value instanceof Map<?, ?> members) {
            members.forEach((key, member) -> {
                add(fields.contains(String.valueOf(key)) ? member : null, at);
                addFields(member, fields, at);
            });
        }
    }

    /** A text, or a list of them. A colour, or one with no letter outside its values, needs no translation. */
    private void add(@Nullable Object value, Location at) {
        if (value instanceof List<?> items) {
            items.forEach(item -> add(item, at));
        } else if (value instanceof String text
                && !text.matches("#\\p{XDigit}{6,8}")
                && PLACEHOLDER.matcher(text).replaceAll("").codePoints().anyMatch(Character::isLetter)) {
            texts.putIfAbsent(text, at);
        }
    }
}
