package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.didYouMean;
import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.check.internal.lua.LuaScript;
import dev.tilewright.check.internal.lua.Variable;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.internal.atlas.SpriteAtlas;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Animations, slices and layers that a type asks of its sprite, and that none of the atlases in its script has. */
@CheckPass
final class AtlasNames implements Check {
    private final GameFiles files;
    private final Problems problems;
    private final Map<String, Optional<SpriteAtlas>> read = new HashMap<>();

    AtlasNames(GameFiles files, Problems problems) {
        this.files = files;
        this.problems = problems;
    }

    @Override
    public void run(Inspection inspection) {
        // A module or another type may name an animation for this one.
        Set<String> defined = new TreeSet<>();
        for (Expr.Call call : inspection.luaScripts().all(LuaFunctionInfo::calls)) {
            if (call.method().equals("animation") && call.arguments().size() > 2) {
                defined.add(nameIn(call, 0));
            }
        }
        inspection.luaScripts().all().stream().filter(LuaScript::isType).forEach(script -> check(script, defined));
    }

    private void check(LuaScript script, Set<String> defined) {
        List<Expr.Call> calls = script.all(LuaFunctionInfo::calls).stream()
                .filter(AtlasNames::isOnOwnSprite)
                .toList();
        Map<String, SpriteAtlas> atlases = new TreeMap<>();
        for (Expr.Call call : calls) {
            SpriteAtlas atlas = call.method().equals("atlas") ? atlasAt(nameIn(call, 0)) : null;
            if (atlas != null) {
                atlases.put(nameIn(call, 0), atlas);
                expect(call, 1, "layer", Map.of(nameIn(call, 0), atlas), SpriteAtlas::layers);
            } else if (call.method().matches("atlas|sheet|image")) {
                return;
            }
        }
        // An animation whose name is worked out could be any.
        boolean anyName = calls.stream()
                .anyMatch(call ->
                        call.method().equals("animation") && nameIn(call, 0).isEmpty());
        for (Expr.Call call : atlases.isEmpty() ? List.<Expr.Call>of() : calls) {
            boolean namesAnimation =
                    switch (call.method()) {
                        case "play", "playOnce" -> true;
                        case "animation" -> call.arguments().size() == 2;
                        case "onFrame" -> call.arguments().size() == 3;
                        default -> false;
                    };
            if (namesAnimation && !anyName && !defined.contains(nameIn(call, 0))) {
                expect(call, 0, "animation", atlases, atlas -> atlas.animations()
                        .keySet());
            } else if (call.method().equals("slice")) {
                expect(call, 0, "slice", atlases, atlas -> atlas.slices().keySet());
            }
        }
    }

    private void expect(
            Expr.Call call,
            int argument,
            String kind,
            Map<String, SpriteAtlas> atlases,
            Function<SpriteAtlas, Collection<String>> names) {
        String name = nameIn(call, argument);
        List<String> known =
                atlases.values().stream().map(names).flatMap(Collection::stream).toList();
        if (!name.isEmpty() && !known.contains(name)) {
            problems.warning(
                    "unknown-animation",
                    call.site().location(),
                    "there is no " + kind + " " + quote(name) + " in " + String.join(" or ", atlases.keySet())
                            + didYouMean(name, known));
        }
    }

    /** Null if it is missing or damaged, which other passes report. */
    private @Nullable SpriteAtlas atlasAt(String path) {
        try {
            return read.computeIfAbsent(
                            path, key -> files.find(key).map(file -> SpriteAtlas.read(file, files, new Problems())))
                    .orElse(null);
        } catch (ProblemException e) {
            return null;
        }
    }

    private static boolean isOnOwnSprite(Expr.Call call) {
        return call.receiver().resolved() instanceof Expr.Field field
                && field.key().equals("sprite")
                && field.owner() instanceof Variable self
                && self.name().equals("self");
    }

    /** The empty text unless the argument is a string literal. */
    private static String nameIn(Expr.Call call, int argument) {
        String text = call.argument(argument).text();
        return text == null ? "" : text;
    }
}
