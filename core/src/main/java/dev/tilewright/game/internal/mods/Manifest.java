package dev.tilewright.game.internal.mods;

import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Wording;
import dev.tilewright.script.source.DataFile;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaFunction;

/** What a {@code mod.lua} says. */
record Manifest(
        String name,
        String version,
        String description,
        List<Dependency> dependencies,
        @Nullable LuaFunction onMap) {
    static final String FILE = "mod.lua";
    static final Manifest UNREAD = new Manifest("", "", "", List.of(), null);

    private static final List<String> KEYS = List.of("name", "version", "description", "depends", "optional", "onMap");
    private static final int LONGEST_TEXT = 1000;
    private static final int MOST_DEPENDENCIES = 1000;

    /** A mistake is thrown as a problem. Keys of the modder's own are fine, unless they look like a slip. */
    static Manifest of(DataFile file, Problems problems) {
        for (String key : file.values().keySet()) {
            String hint = KEYS.contains(key) ? "" : Wording.didYouMean(key, KEYS);
            if (!hint.isEmpty()) {
                problems.warning(
                        "unknown-setting", file.locations().apply(key), "a mod has no " + Wording.quote(key) + hint);
            }
        }
        String version = text(file, "version", file.values().get("version"), "0");
        if (Version.parse(version).isEmpty()) {
            throw mistake(
                    file, "version", "must be numbers between dots, as in \"1.0\", but is " + Wording.quote(version));
        }
        List<Dependency> dependencies = new ArrayList<>();
        addDependencies(file, "depends", dependencies);
        addDependencies(file, "optional", dependencies);
        Object onMap = file.values().get("onMap");
        if (onMap != null && !(onMap instanceof LuaFunction)) {
            throw mistake(file, "onMap", "must be a function, which is given the path of each map that loads");
        }
        return new Manifest(
                text(file, "name", file.values().get("name"), ""),
                version,
                text(file, "description", file.values().get("description"), ""),
                List.copyOf(dependencies),
                (LuaFunction) onMap);
    }

    Manifest withoutCode() {
        return new Manifest(name, version, description, dependencies, null);
    }

    /** Takes {@code "a"}, {@code { "a", "b >= 2" }} and {@code { "a", b = ">= 2" }}. */
    private static void addDependencies(DataFile file, String key, List<Dependency> all) {
        Object written = file.values().get(key);
        if (written == null) {
            return;
        }
        boolean optional = key.equals("optional");
        Location location = file.locations().apply(key);
        if (written instanceof Map<?, ?> table) {
            table.forEach((id, value) -> all.add(
                    id.toString().matches("\\d+")
                            ? Dependency.parse(text(file, key, value, ""), optional, location)
                            : Dependency.of(id.toString(), text(file, key, value, ""), optional, location)));
        } else {
            for (Object item : written instanceof List<?> list ? list : List.of(written)) {
                all.add(Dependency.parse(text(file, key, item, ""), optional, location));
                if (all.size() > MOST_DEPENDENCIES) {
                    break;
                }
            }
        }
        if (all.size() > MOST_DEPENDENCIES) {
            throw mistake(file, key, "may name at most " + MOST_DEPENDENCIES + " mods");
        }
    }

    private static String text(DataFile file, String key, @Nullable Object value, String otherwise) {
        if (value == null) {
            return otherwise;
        }
        if (value instanceof Double number && Double.isFinite(number)) {
            return BigDecimal.valueOf(number).stripTrailingZeros().toPlainString();
        }
        if (value instanceof String text && text.length() <= LONGEST_TEXT) {
            return text.replaceAll("\\p{Cc}+", " ");
        }
        throw mistake(file, key, "takes text of at most " + LONGEST_TEXT + " letters");
    }

    private static ProblemException mistake(DataFile file, String key, String complaint) {
        return new ProblemException("bad-mod", file.locations().apply(key), key + " " + complaint);
    }
}
