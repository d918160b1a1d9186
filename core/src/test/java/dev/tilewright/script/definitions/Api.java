package dev.tilewright.script.definitions;

import dev.tilewright.game.Game;
import dev.tilewright.script.Scripts;
import dev.tilewright.script.definitions.ApiClass.ApiMethod;
import dev.tilewright.script.definitions.ApiClass.Value;
import dev.tilewright.script.type.Option;
import dev.tilewright.world.Entity;
import dev.tilewright.world.GameSystem;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.motion.CrushListener;
import dev.tilewright.world.motion.HitboxListener;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** The whole API that scripts see: each class of the engine's sources that exposes something, and a few functions. */
final class Api {
    /** The globals that are written by hand. */
    static final List<ApiMethod> FUNCTIONS = List.of(
            function(
                    "entity",
                    "Entity",
                    "Declares the type of this file of `scripts/entities`. Returns the table for its methods.",
                    parameter("options", "EntityOptions?")),
            function(
                    "require",
                    "any",
                    "Runs a module once and returns what it returned. `ai.steering` is `scripts/lib/ai/steering.lua`.",
                    parameter("name", "string")),
            function(
                    "savable",
                    "table",
                    "Gives a metatable a name in saves that outlasts moving or renaming it. "
                            + "Without one it is found again by where the scripts keep it.",
                    parameter("name", "string"),
                    parameter("metatable", "table")),
            function(
                    "wait",
                    "any",
                    "In a task, waits for so many seconds, or for an activity to end, whose result it returns. "
                            + "With no argument it waits for the next tick. A save goes on from a wait that is "
                            + "named as a `checkpoint` even after its function has been edited.",
                    parameter("what", "number|Activity|nil"),
                    parameter("checkpoint", "string|nil")));

    final List<ApiMethod> callbacks = new ArrayList<>();
    final List<ApiClass> options = List.of(
            options("EntityOptions", "What `entity` takes.", Option.OF_ENTITY),
            options(
                    "PropertyOptions",
                    "What declares a property for which a default is not enough.",
                    Option.OF_PROPERTY));

    /** The entity, the globals, the rest by name, and then the built-in types. */
    final List<ApiClass> classes = new ArrayList<>();

    Api(Path sources, Game game) throws IOException, ClassNotFoundException {
        Map<Class<?>, String> globals = new HashMap<>();
        game.services().watch((type, service) -> globals.put(type, Scripts.globalOf(type, service.getClass())));
        ApiReader reader = new ApiReader(new Javadoc(sources)::of);
        for (String callback : Stream.concat(Stream.of(Hook.values()).map(Hook::method), Stream.of("migrate"))
                .toList()) {
            Stream.of(Entity.class.getDeclaredMethods())
                    .filter(method -> method.getName().equals(callback))
                    .forEach(method -> callbacks.add(withBoxNames(reader.call(method))));
        }
        callbacks.add(reader.call(CrushListener.class.getDeclaredMethods()[0]));
        for (String callback : List.of("prepare", "enter")) {
            ApiMethod call = reader.call(Stream.of(GameSystem.class.getDeclaredMethods())
                    .filter(method -> method.getName().equals(callback))
                    .findFirst()
                    .orElseThrow());
            callbacks.add(function(
                    callback,
                    "",
                    "Only in a system. " + call.doc(),
                    call.parameters().get(0)));
        }
        reader.mentioned().addAll(ExposedClasses.in(sources));
        for (int i = 0; i < reader.mentioned().size(); i++) {
            Class<?> type = List.copyOf(reader.mentioned()).get(i);
            classes.add(reader.read(type, globals.getOrDefault(type, "")));
        }
        List<String> entityTypes = reader.mentioned().stream()
                .filter(Entity.class::isAssignableFrom)
                .map(Class::getSimpleName)
                .toList();
        classes.sort(Comparator.comparing((ApiClass type) -> !type.name().equals("Entity"))
                .thenComparing(type -> !type.name().equals("World"))
                .thenComparing(type -> type.global().isEmpty())
                .thenComparing(type -> entityTypes.contains(type.name()))
                .thenComparing(ApiClass::name));
    }

    /** A script has one method for what Java splits between {@code Entity} and {@code HitboxListener}. */
    private static ApiMethod withBoxNames(ApiMethod callback) {
        if (Stream.of(HitboxListener.class.getMethods())
                .noneMatch(method -> method.getName().equals(callback.name()))) {
            return callback;
        }
        return function(
                callback.name(),
                "",
                callback.doc() + " For a hitbox and a hurtbox, `own` and `theirs` are their names.",
                callback.parameters().get(0),
                parameter("own", "string?"),
                parameter("theirs", "string?"));
    }

    private static ApiMethod function(String name, String result, String doc, Value... parameters) {
        return new ApiMethod(name, List.of(parameters), result, false, doc);
    }

    private static Value parameter(String name, String type) {
        return new Value(name, type, true, "");
    }

    private static ApiClass options(String name, String doc, List<Option> options) {
        List<Value> fields = options.stream()
                .map(option -> new Value(option.name() + "?", option.luaType(), true, option.meaning()))
                .toList();
        return new ApiClass(name, "", "", doc, fields, List.of());
    }
}
