package dev.tilewright.check.internal.editors;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** What a game needs in {@code .luarc.json}. The user's own settings stay. */
final class LuaSettings {
    private LuaSettings() {}

    static void addTo(JsonText settings, String definitions) {
        setIfAbsent(settings, pathOf(settings, "runtime", "version"), "Lua 5.2");

        include(settings, pathOf(settings, "runtime", "path"), "scripts/lib/?.lua", "scripts/lib/?/init.lua");
        include(settings, pathOf(settings, "diagnostics", "globals"), "utf8", "bit");
        include(settings, pathOf(settings, "workspace", "library"), definitions);
    }

    /** A setting may be written with dots or nested, and with {@code Lua} before it or not. */
    private static List<String> pathOf(JsonText settings, String section, String name) {
        String dotted = section + "." + name;
        List<List<String>> spellings = List.of(
                List.of("Lua", section, name),
                List.of("Lua." + section, name),
                List.of(section, name),
                List.of("Lua", dotted),
                List.of(dotted),
                List.of("Lua." + dotted));
        Stream<List<String>> written = spellings.stream().filter(path -> settings.get(path) != null);
        Stream<List<String>> fitting =
                spellings.stream().filter(path -> settings.get(path.subList(0, path.size() - 1)) instanceof Map);
        return Stream.concat(written, fitting).findFirst().orElseThrow();
    }

    private static void setIfAbsent(JsonText settings, List<String> path, Object value) {
        if (settings.get(path) == null) {
            settings.put(path, value);
        }
    }

    private static void include(JsonText settings, List<String> path, String... items) {
        setIfAbsent(settings, path, List.of());
        if (!(settings.get(path) instanceof List<?> present)) {
            throw settings.misfit(path, "a list");
        }
        Stream.of(items).filter(item -> !present.contains(item)).forEach(item -> settings.add(path, item));
    }
}
