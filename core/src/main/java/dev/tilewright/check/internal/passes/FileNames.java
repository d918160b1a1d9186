package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaScript;
import dev.tilewright.check.internal.lua.Routine;
import dev.tilewright.check.internal.lua.Variable;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.files.GamePaths;
import dev.tilewright.game.Settings;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Backstage;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.builtin.Door;
import dev.tilewright.world.property.Declaration;
import dev.tilewright.world.property.PropertyType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Files that are missing or spelt in the wrong letter case. The reader of maps reports those that Tiled knows of. */
@CheckPass
final class FileNames implements Check {
    /** A whole path, as opposed to a pattern for string.format or a sentence. */
    private static final Pattern ASSET = Pattern.compile("(?i)(\\./)?assets[/\\\\][^%*?{}$<>\\n]*\\.\\w{2,5}");

    private final GameFiles files;
    private final Problems problems;
    private @Nullable List<String> assets;

    FileNames(GameFiles files, Problems problems) {
        this.files = files;
        this.problems = problems;
    }

    /** The end of a message, which names the file that is nearest by its name alone, so that a wrong folder is forgiven. */
    static String suggestion(String path, List<String> known) {
        Map<String, String> byName = new HashMap<>();
        known.forEach(other -> byName.putIfAbsent(GamePaths.fileName(other), other));
        String name = GamePaths.fileName(path);
        return Wording.nearest(
                        name, byName.keySet(), 1 + GamePaths.baseName(name).length() / 5)
                .map(byName::get)
                .map(nearest -> "; did you mean " + quote(nearest) + "?")
                .orElse("");
    }

    @Override
    public void run(Inspection inspection) {
        for (TileMap map : inspection.maps()) {
            map.properties().find("music").ifPresent(this::checkIfText);
            for (Entity entity : inspection.entities(map)) {
                TypeDefinition type = Backstage.definition(entity);
                for (Declaration declared : type == null ? List.<Declaration>of() : type.properties()) {
                    // A door's map is found by rules of its own.
                    if (declared.type() == PropertyType.Plain.FILE
                            && !(entity instanceof Door && declared.name().equals("map"))) {
                        Placed.properties(entity).find(declared.name()).ifPresent(this::checkIfText);
                    }
                }
            }
        }
        for (TypeDefinition type : inspection.game().registry().types()) {
            for (Declaration declared : type.properties()) {
                if (declared.type() == PropertyType.Plain.FILE && declared.defaultValue() instanceof String path) {
                    check(path, declared.location());
                }
            }
        }
        inspection.luaScripts().all().forEach(this::checkScript);
    }

    private void checkIfText(Property property) {
        if (property.value() instanceof String path) {
            check(path, property.location());
        }
    }

    private void checkScript(LuaScript script) {
        Set<String> done = new HashSet<>();
        for (Expr.Call call : script.all(Routine::calls)) {
            String path = call.argument(0).text();
            if (path != null && call.callee().path().equals("world.go")) {
                done.add(path);
                files.find(path).ifPresent(map -> check(path, call.site().location()));
            } else if (path != null && takesFile(call) && !script.isTest()) {
                done.add(path);
                check(path, call.site().location());
            }
        }
        // The start map has a message of its own, and a test may name what is not there on purpose.
        boolean settings = script.file().path().equalsIgnoreCase(Settings.FILE);
        for (Expr.Text text : script.isTest() || settings ? List.<Expr.Text>of() : script.all(Routine::texts)) {
            if (!done.contains(text.value()) && ASSET.matcher(text.value()).matches()) {
                check(text.value(), text.site().location());
            }
        }
    }

    private static boolean takesFile(Expr.Call call) {
        Expr receiver = call.receiver();
        return switch (call.method()) {
            case "play", "music", "stop" -> receiver.path().equals("sound");
            case "image", "sheet" ->
                receiver.resolved() instanceof Expr.Field field ? field.key().equals("sprite") : isCanvas(receiver);
            case "frame", "panel" -> isCanvas(receiver);
            default -> false;
        };
    }

    private static boolean isCanvas(Expr receiver) {
        return receiver instanceof Variable variable && variable.name().equals("canvas");
    }

    /** Reports the path unless it is empty or right. */
    void check(String path, Location location) {
        if (path.isEmpty()) {
            return;
        }
        GameFile file = files.find(path).orElse(null);
        if (file == null && files.forbids(path)) {
            problems.error("missing-file", location, "the file " + quote(path) + " is outside the game's folder");
        } else if (file == null && files.walk(path).isEmpty()) {
            if (assets == null) {
                assets = files.walk("assets").stream().map(GameFile::path).toList();
            }
            problems.error("missing-file", location, "there is no file " + quote(path) + suggestion(path, assets));
        } else if (file != null && !file.path().equals(GamePaths.normalize(path))) {
            problems.warning(
                    "letter-case", location, "the file " + quote(path) + " is really named " + quote(file.path()));
        }
    }
}
