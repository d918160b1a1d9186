package dev.tilewright.tiled.internal.read;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.files.GameFile;
import dev.tilewright.files.GamePaths;
import dev.tilewright.problem.Location;
import dev.tilewright.tiled.ClassInstance;
import dev.tilewright.tiled.EnumType;
import dev.tilewright.tiled.Properties;
import dev.tilewright.tiled.Property;
import dev.tilewright.tiled.internal.MapLimits;
import dev.tilewright.tiled.internal.syntax.Documents;
import dev.tilewright.tiled.internal.syntax.Element;
import dev.tilewright.tiled.internal.syntax.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** The classes and enums of a {@code .tiled-project}. */
final class Project {
    private final Map<String, EnumType> enums = new HashMap<>();
    private final Set<String> storedAsNumbers = new HashSet<>();
    private final Map<String, List<TiledClass>> classes = new HashMap<>();
    private final Set<GameFile> sources = new HashSet<>();
    private int depth;

    /** Reads the types, and every class's defaults, so that a fault in them shows now. */
    void read(FileContext origin, JsonNode root) {
        List<TiledClass> all = new ArrayList<>();
        for (JsonNode json : root.items("propertyTypes")) {
            Element type = json.as("type");
            String name = type.text("name");
            if (type.text("type").equals("class")) {
                TiledClass added = new TiledClass(type.location(), name, uses(json), () -> members(origin, json));
                classes.computeIfAbsent(name, unused -> new ArrayList<>()).add(added);
                all.add(added);
            } else if (enums.putIfAbsent(
                                    name, new EnumType(name, texts(json, "values"), type.flag("valuesAsFlags", false)))
                            == null
                    && type.text("storageType").equals("int")) {
                storedAsNumbers.add(name);
            }
        }
        all.forEach(TiledClass::defaults);
        Element project = root.as("project");
        String written = project.text("objectTypesFile");
        // The one that the engine exports is a copy of the project's classes, which may be missing or out of date.
        boolean exported = written.endsWith(".tilewright/objecttypes.json");
        GameFile objectTypes =
                written.isEmpty() || exported ? null : origin.find(written, project, "object types file");
        if (objectTypes != null) {
            sources.add(objectTypes);
            readObjectTypes(new FileContext(origin.folder, objectTypes));
        }
    }

    /** Before Tiled 1.9 the classes of objects and tiles had a file of their own, which still overrides the project. */
    private void readObjectTypes(FileContext origin) {
        PropertyReader reader = new PropertyReader(origin, true);
        Documents documents = origin.folder.library.documents;
        if (GamePaths.extension(origin.file.path()).equals("json")) {
            for (JsonNode type : documents.json(origin.file).items()) {
                addObjectType(type.as("objecttype"), reader);
            }
            return;
        }
        documents.read(origin.file, "objecttypes", types -> {
            for (Element type = types.next(); type != null; type = types.next()) {
                addObjectType(type, reader);
            }
            return types;
        });
    }

    private void addObjectType(Element type, PropertyReader reader) {
        String name = type.text("name");
        Properties members = reader.read(type);
        classes.computeIfAbsent(name, unused -> new ArrayList<>())
                .add(0, new TiledClass(type.location(), name, List.of("object", "tile"), () -> members));
    }

    Set<GameFile> sources() {
        return sources;
    }

    /** The members of a class if it may be used as that kind of thing ("object", "tile", "property" and so on). */
    Properties defaults(String name, String use) {
        for (TiledClass candidate : classes.getOrDefault(name, List.of())) {
            if (candidate.uses.contains(use)) {
                return candidate.defaults();
            }
        }
        return Properties.EMPTY;
    }

    boolean hasClass(String name) {
        return classes.containsKey(name);
    }

    @Nullable
    EnumType enumType(String name) {
        return enums.get(name);
    }

    /** An enum's value in the form that the project now stores it in, which a file that is older may not have. */
    Object stored(EnumType type, Object value) {
        List<String> names = type.names(value);
        if (!type.values().containsAll(names) || (names.isEmpty() && !type.flags())) {
            return value;
        }
        int number = 0;
        for (String name : names) {
            number |= type.flags()
                    ? 1 << type.values().indexOf(name)
                    : type.values().indexOf(name);
        }
        if (storedAsNumbers.contains(type.name())) {
            return value instanceof Number ? value : number;
        }
        return String.join(",", type.names(number));
    }

    private static List<String> texts(JsonNode json, String key) {
        return json.items(key).stream().map(JsonNode::text).toList();
    }

    private static List<String> uses(JsonNode type) {
        List<String> listed = texts(type, "useAs");
        return listed.isEmpty() ? List.of("property") : listed;
    }

    private static Properties members(FileContext origin, JsonNode type) {
        PropertyReader reader = new PropertyReader(origin, true);
        return Properties.of(type.items("members").stream()
                .map(member -> reader.property(member.as("property")))
                .toList());
    }

    private final class TiledClass {
        private final Location location;
        private final String name;
        private final List<String> uses;
        /** Members are read when they are first wanted, since they may be of a class that comes later. */
        private final Supplier<Properties> reading;

        private @Nullable Properties defaults;

        TiledClass(Location location, String name, List<String> uses, Supplier<Properties> reading) {
            this.location = location;
            this.name = name;
            this.uses = uses;
            this.reading = reading;
        }

        Properties defaults() {
            if (defaults != null) {
                return defaults;
            }
            defaults = Properties.EMPTY; // What a class that contains itself finds there.
            if (++depth > MapLimits.CHAIN) {
                throw MapLimits.exceeded(location, "classes are nested " + depth + " deep here", MapLimits.CHAIN);
            }
            Properties members = reading.get();
            depth--;
            checkSize(members, 1, new int[1]);
            defaults = members;
            return members;
        }

        /** Classes share their defaults, so a few lines can stand for more members than anything could go through. */
        private void checkSize(Object value, int level, int[] count) {
            if (++count[0] > MapLimits.MEMBERS) {
                String what = "the class " + quote(name) + " has at least " + count[0] + " members in all";
                throw MapLimits.exceeded(location, what, MapLimits.MEMBERS);
            } else if (value instanceof ClassInstance instance) {
                checkSize(instance.members(), level + 1, count);
            } else if (value instanceof Iterable<?> parts) {
                if (level > MapLimits.CHAIN) {
                    throw MapLimits.exceeded(location, "classes are nested " + level + " deep here", MapLimits.CHAIN);
                }
                for (Object part : parts) {
                    checkSize(part instanceof Property member ? member.value() : part, level, count);
                }
            }
        }
    }
}
