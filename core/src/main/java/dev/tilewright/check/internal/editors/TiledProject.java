package dev.tilewright.check.internal.editors;

import dev.tilewright.files.GamePaths;
import dev.tilewright.world.EntityRegistry;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Brings the types of a {@code .tiled-project} up to date, and leaves what the designer has made. */
final class TiledProject {
    /**
     * The enum that lists the types and members which were exported, and which may therefore be taken out again. Tiled
     * drops every key that it does not know, so there is no other place for a mark.
     */
    private static final String LEDGER = "~ written by tilewright";

    private static final List<String> TYPES = List.of("propertyTypes");

    private final JsonText json;
    private final List<Map<String, Object>> types;
    private final Set<String> exportedBefore = new HashSet<>();
    private final Set<String> exported = new TreeSet<>();
    private final Map<String, Object> ledger;
    private long lastId;

    TiledProject(JsonText json) {
        this.json = json;
        types = objects(json, TYPES);
        types.forEach(type -> lastId = Math.max(lastId, type.get("id") instanceof Number id ? id.longValue() : 0));
        ledger = types.stream()
                .filter(type -> nameOf(type).equals(LEDGER))
                .findFirst()
                .orElseGet(() -> withId(
                        Map.of("name", LEDGER, "type", "enum", "storageType", "string", "valuesAsFlags", false)));
        types.remove(ledger);
        items(ledger.get("values")).forEach(entry -> exportedBefore.add(String.valueOf(entry)));
    }

    /** Unless the registry is complete, a type that it lacks may only have a mistake, and stays. */
    void update(EntityRegistry registry, boolean complete, String wayToGame) {
        for (Map<String, Object> wanted : TiledTypes.of(registry, this::clashes, wayToGame)) {
            List<Map<String, Object>> present =
                    types.stream().filter(type -> standsFor(type, wanted)).toList();
            boolean builtIn = isForObjects(wanted)
                    && registry.find(nameOf(wanted)).filter(registry::isBuiltIn).isPresent();
            if (present.isEmpty()) {
                Map<String, Object> added = withId(wanted);
                added.computeIfPresent("members", (key, members) -> List.of());
                types.add(added);
                exported.add(entryOf(added));
                refresh(added, wanted);
            }
            for (Map<String, Object> type : present) {
                boolean ours = exportedBefore.contains(entryOf(type));
                if (ours) {
                    exported.add(entryOf(type));
                }
                // The designer's own "door" may have nothing to do with the engine's.
                if (ours || !builtIn) {
                    refresh(type, wanted);
                }
            }
        }
        if (complete) {
            prune();
        } else {
            exported.addAll(exportedBefore);
        }
        ledger.put("values", List.copyOf(exported));
        List<Map<String, Object>> all = new ArrayList<>(types);
        all.add(ledger);
        json.put(TYPES, all);
    }

    /** Its classes as an object types file, where Tiled 1.8 looks for them. It knows no lists. */
    String objectTypes(String wayToProject) {
        List<Map<String, Object>> all = new ArrayList<>();
        for (Map<String, Object> type :
                types.stream().filter(TiledProject::isForObjects).toList()) {
            List<Map<String, Object>> properties = members(type);
            properties.removeIf(member -> "list".equals(member.get("type")));
            for (Map<String, Object> property : properties) {
                if ("file".equals(property.get("type"))
                        && property.get("value") instanceof String path
                        && !path.isEmpty()) {
                    property.put("value", GamePaths.join(wayToProject, path));
                }
                if (property.containsKey("propertyType")) {
                    property.put("propertytype", property.remove("propertyType"));
                }
            }
            all.add(new TreeMap<>(Map.of(
                    "name", nameOf(type), "color", type.getOrDefault("color", "#ffa0a0a4"), "properties", properties)));
        }
        return JsonText.format(all, 0) + "\n";
    }

    /** Copies of the objects of an array. Anything else there is thrown as a problem, since it would be lost. */
    static List<Map<String, Object>> objects(JsonText json, List<String> path) {
        Object array = json.get(path);
        if (array != null && !(array instanceof List<?> items && items.stream().allMatch(Map.class::isInstance))) {
            throw json.misfit(path, "a list of objects");
        }
        return copies(array);
    }

    private void refresh(Map<String, Object> type, Map<String, Object> wanted) {
        if (!isClass(wanted)) {
            // It stays stored as it is, or the numbers in maps would lose their meaning.
            List.of("values", "valuesAsFlags").forEach(key -> type.put(key, wanted.get(key)));
            return;
        }
        // Tiled 1.8 leaves these out when it saves, and uses each of the designer's classes for properties.
        if (!exported.contains(entryOf(type)) && isForObjects(wanted)) {
            type.putIfAbsent("useAs", List.of("property", "object", "tile"));
        }
        List.of("useAs", "color", "drawFill").forEach(key -> type.putIfAbsent(key, wanted.get(key)));
        List<Map<String, Object>> members = members(type);
        for (Map<String, Object> member : members(wanted)) {
            boolean wasThere = members.removeIf(old -> nameOf(old).equals(nameOf(member)));
            if (!wasThere || exportedBefore.contains(entryOf(type, member))) {
                exported.add(entryOf(type, member));
            }
            members.add(member);
        }
        members.sort(Comparator.comparing(TiledProject::nameOf));
        type.put("members", members);
    }

    /** What was exported and is no more goes, unless the designer has built on it. */
    private void prune() {
        for (Map<String, Object> type : types) {
            List<Map<String, Object>> members = members(type);
            if (members.removeIf(member -> isStale(entryOf(type, member)))) {
                type.put("members", members);
            }
        }
        Set<Object> inUse = new HashSet<>();
        types.forEach(type -> members(type).forEach(member -> inUse.add(member.get("propertyType"))));
        types.removeIf(type -> isStale(entryOf(type)) && members(type).isEmpty() && !inUse.contains(nameOf(type)));
    }

    private boolean isStale(String entry) {
        return exportedBefore.contains(entry) && !exported.contains(entry);
    }

    /** A class of the designer's takes the members that it lacks, but an enum is shared only if it is the same. */
    private boolean clashes(Map<String, Object> wanted) {
        return types.stream()
                .filter(type -> nameOf(type).equals(nameOf(wanted)) && !exportedBefore.contains(entryOf(type)))
                .anyMatch(type -> isClass(wanted)
                        ? !standsFor(type, wanted)
                        : !type.entrySet().containsAll(wanted.entrySet()));
    }

    private static boolean standsFor(Map<String, Object> type, Map<String, Object> wanted) {
        if (!isClass(type) || !isClass(wanted)) {
            return isClass(type) == isClass(wanted) && nameOf(type).equals(nameOf(wanted));
        }
        return isForObjects(wanted)
                ? TypeNames.key(nameOf(type)).equals(TypeNames.key(nameOf(wanted)))
                        && (type.containsKey("useAs")
                                ? isForObjects(type)
                                : nameOf(type).equals(nameOf(wanted)))
                : nameOf(type).equals(nameOf(wanted))
                        && (!type.containsKey("useAs")
                                || items(type.get("useAs")).contains("property"));
    }

    private Map<String, Object> withId(Map<String, Object> type) {
        Map<String, Object> numbered = new TreeMap<>(type);
        numbered.put("id", ++lastId);
        return numbered;
    }

    private static boolean isClass(Map<String, Object> type) {
        return "class".equals(type.get("type"));
    }

    private static boolean isForObjects(Map<String, Object> type) {
        return items(type.get("useAs")).contains("object")
                || items(type.get("useAs")).contains("tile");
    }

    private static String entryOf(Map<String, Object> type) {
        return nameOf(type) + (isClass(type) ? "" : " (enum)");
    }

    private static String entryOf(Map<String, Object> type, Map<String, Object> member) {
        return nameOf(type) + ": " + nameOf(member);
    }

    private static String nameOf(Map<String, Object> object) {
        return String.valueOf(object.get("name"));
    }

    private static List<Map<String, Object>> members(Map<String, Object> type) {
        return copies(type.get("members"));
    }

    private static List<?> items(@Nullable Object array) {
        return array instanceof List<?> items ? items : List.of();
    }

    private static List<Map<String, Object>> copies(@Nullable Object array) {
        List<Map<String, Object>> objects = new ArrayList<>();
        for (Object item : items(array)) {
            if (item instanceof Map<?, ?> members) {
                Map<String, Object> copy = new LinkedHashMap<>();
                members.forEach((key, value) -> copy.put(key.toString(), value));
                objects.add(copy);
            }
        }
        return objects;
    }
}
