package dev.tilewright.check.internal.editors;

import dev.tilewright.game.Game;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.script.definitions.ApiClass;
import dev.tilewright.script.definitions.ApiClass.Value;
import dev.tilewright.script.definitions.ApiReader;
import dev.tilewright.script.definitions.Definitions;
import dev.tilewright.script.definitions.LuaTypeNames;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.types.TypeNames;
import dev.tilewright.world.property.Declaration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeSet;
import java.util.stream.Stream;

/** A game's own types and services, for the Lua Language Server. The type {@code slime} is {@code entity.slime}. */
final class GameDefinitions {
    private final ApiReader reader = new ApiReader(member -> "");
    private final StringJoiner text = new StringJoiner("\n");

    private GameDefinitions() {}

    static String of(Game game) {
        GameDefinitions definitions = new GameDefinitions();
        List<TypeDefinition> types = game.registry().types();
        definitions.text.add("---@meta\n-- The game's own types. 'tilewright types' writes this file.\n");
        types.forEach(definitions::addType);
        List<TypeDefinition> systems = game.registry().systems();
        systems.forEach(definitions::addType);
        definitions.addJavaClasses(game);
        definitions.addLookup(types, "spawn", ", values?: table<string, any>", "");
        definitions.addLookup(types, "first", "", "?");
        definitions.addLookup(types, "all", "", "[]");
        if (!systems.isEmpty()) {
            definitions.addLookup(systems, "system", "", "");
        }
        return definitions.text.toString();
    }

    private void addType(TypeDefinition type) {
        List<Value> fields = new ArrayList<>();
        for (Declaration property : type.properties()) {
            fields.add(
                    new Value(keyOf(property.name()), LuaTypeNames.of(property.type()), true, property.description()));
        }
        methodsOf(type)
                .forEach(method -> fields.add(new Value(keyOf(method), "fun(self: Entity, ...): any", true, "")));
        text.add(Definitions.of(new ApiClass(nameOf(type), parentOf(type), "", "", fields, List.of())));
    }

    private static Set<String> methodsOf(TypeDefinition type) {
        Set<String> names = new TreeSet<>();
        if (type instanceof LuaType script) {
            names.addAll(Tables.names(script.methods()));
            names.removeIf(
                    name -> name.startsWith("__") || !script.methods().get(name).isfunction());
            Stream.of(Hook.values()).map(Hook::method).forEach(names::remove);
            if (type.name().startsWith(TypeNames.SYSTEMS)) {
                names.removeAll(List.of("prepare", "enter"));
            }
        }
        return names;
    }

    private String parentOf(TypeDefinition type) {
        TypeDefinition parent = type instanceof LuaType script ? script.parent() : null;
        if (parent != null) {
            // A type that overrides another extends one of its own name.
            return nameOf(parent).equals(nameOf(type)) ? parentOf(parent) : nameOf(parent);
        }
        Class<?> java = type instanceof LuaType ? Entity.class : type.entityClass();
        while (java.isAnonymousClass()) {
            java = java.getSuperclass();
        }
        reader.mentioned().add(java);
        return java.getSimpleName();
    }

    /** The classes behind types and services, and all that they lead to, less those that the engine has defined. */
    private void addJavaClasses(Game game) {
        Map<Class<?>, String> globals = new HashMap<>();
        game.services().forEach((type, service) -> {
            String global = Scripts.globalOf(type, service.getClass());
            if (!global.isEmpty()) {
                globals.put(service.getClass(), global);
                reader.mentioned().add(service.getClass());
            }
        });
        String engine = Definitions.ofEngine();
        for (int next = 0; next < reader.mentioned().size(); next++) {
            Class<?> type = List.copyOf(reader.mentioned()).get(next);
            if (type.getClassLoader() != Entity.class.getClassLoader()
                    || !(engine.contains("---@class " + type.getSimpleName() + "\n")
                            || engine.contains("---@class " + type.getSimpleName() + ":"))) {
                text.add(Definitions.of(reader.read(type, globals.getOrDefault(type, ""))));
            }
        }
    }

    /** Makes a method of the world complete the names of types, and return the type that was named. */
    private void addLookup(List<TypeDefinition> types, String method, String more, String suffix) {
        StringBuilder lookup = new StringBuilder();
        for (TypeDefinition type : types) {
            lookup.append("---@overload fun(self: World, type: "
                    + LuaTypeNames.literal(type.name().replace(TypeNames.SYSTEMS, "")) + more + "): " + nameOf(type)
                    + suffix + "\n");
        }
        text.add(lookup + "function world:" + method + "(type" + (more.isEmpty() ? "" : ", values") + ") end\n");
    }

    private static String nameOf(TypeDefinition type) {
        return "entity." + type.name().replaceAll("[^\\p{L}\\p{N}]", "_");
    }

    private static String keyOf(String name) {
        boolean plain = name.matches("[A-Za-z_]\\w*") && !name.matches("public|private|protected|package");
        return plain ? name : "[" + LuaTypeNames.literal(name) + "]";
    }
}
