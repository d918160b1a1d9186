package dev.tilewright.check.internal.passes;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.check.internal.lua.LuaScript;
import dev.tilewright.check.internal.lua.Variable;
import dev.tilewright.files.GameFiles;
import dev.tilewright.game.Settings;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.property.Declaration;
import dev.tilewright.world.property.PropertyType;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Files that scripts name in text, and that are missing or spelt in the wrong letter case. */
@CheckPass
final class FilesInScripts implements Check {
    /** A whole path, as opposed to a pattern for string.format or a sentence. */
    private static final Pattern ASSET = Pattern.compile("(?i)(\\./)?assets[/\\\\][^%*?{}$<>\\n]*\\.\\w{2,5}");

    private final FileNames names;

    FilesInScripts(GameFiles files, Problems problems) {
        names = new FileNames(files, problems);
    }

    @Override
    public void run(Inspection inspection) {
        for (TypeDefinition type : inspection.game().registry().types()) {
            for (Declaration declared : type.properties()) {
                if (declared.type() == PropertyType.Plain.FILE && declared.defaultValue() instanceof String path) {
                    names.check(path, declared.location());
                }
            }
        }
        inspection.luaScripts().all().forEach(script -> checkScript(script, inspection));
    }

    private void checkScript(LuaScript script, Inspection inspection) {
        Set<String> done = new HashSet<>();
        for (Expr.Call call : script.all(LuaFunctionInfo::calls)) {
            String path = call.argument(0).text();
            if (path != null && Destinations.namesMap(call, inspection)) {
                done.add(path);
            } else if (path != null && takesFile(call) && !script.isTest()) {
                done.add(path);
                names.check(path, call.site().location());
            }
        }
        // The start map has a message of its own, and a test may name what is not there on purpose.
        boolean settings = script.file().path().equalsIgnoreCase(Settings.FILE);
        for (Expr.StringLiteral text :
                script.isTest() || settings ? List.<Expr.StringLiteral>of() : script.all(LuaFunctionInfo::texts)) {
            if (!done.contains(text.value()) && ASSET.matcher(text.value()).matches()) {
                names.check(text.value(), text.site().location());
            }
        }
    }

    private static boolean takesFile(Expr.Call call) {
        Expr receiver = call.receiver();
        return switch (call.method()) {
            case "play", "music", "stop" -> receiver.path().equals("sound");
            case "story" -> receiver.path().equals("ui");
            case "image", "sheet", "atlas" ->
                receiver.resolved() instanceof Expr.Field field ? field.key().equals("sprite") : isCanvas(receiver);
            case "frame", "panel" -> isCanvas(receiver);
            default -> false;
        };
    }

    private static boolean isCanvas(Expr receiver) {
        return receiver instanceof Variable variable && variable.name().equals("canvas");
    }
}
