package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.didYouMean;
import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.check.internal.lua.LuaScript;
import dev.tilewright.check.internal.lua.LuaScripts;
import dev.tilewright.check.internal.lua.Variable;
import dev.tilewright.game.Settings;
import dev.tilewright.problem.Problems;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.EntityRegistry;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.input.Input;
import dev.tilewright.world.internal.types.EntityFields;
import dev.tilewright.world.internal.types.Members;
import dev.tilewright.world.internal.types.TypeNames;
import dev.tilewright.world.property.Declaration;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Types, properties, actions, methods and modules that scripts name in text, and that do not exist. */
@CheckPass
final class NamesInCalls implements Check {
    private final Problems problems;
    private final EntityRegistry registry;
    private final Set<String> actions;
    private final Set<String> placedTypes = new HashSet<>();

    NamesInCalls(Problems problems, EntityRegistry registry, Input input) {
        this.problems = problems;
        this.registry = registry;
        actions = input.bindings().actions();
    }

    @Override
    public void run(Inspection inspection) {
        inspection.maps().forEach(map -> map.objects()
                .forEach(object -> placedTypes.add(TypeNames.key(object.type()))));
        Set<String> fieldsRead = inspection.luaScripts().all(LuaFunctionInfo::fields).stream()
                .map(Expr.Field::key)
                .collect(Collectors.toSet());
        for (Expr.Call call : inspection.luaScripts().all(LuaFunctionInfo::calls)) {
            if (call.site().function().script().isTest()) {
                continue;
            }
            switch (call.callee().path()) {
                case "world.spawn" -> checkSpawn(call, fieldsRead);
                case "world.all", "world.first" -> checkQuery(call);
                case "input.down", "input.pressed", "input.released", "input.value", "input.axis", "input.label" ->
                    call.arguments().forEach(action -> checkAction(action.text(), call));
                case "require" -> checkModule(call);
                default -> {
                    switch (call.method()) {
                        case "is", "touching", "nearest" -> checkQuery(call);
                        case "start" -> checkMethod(call, 0, inspection.luaScripts());
                        case "after", "every", "on" -> checkMethod(call, 1, inspection.luaScripts());
                        default -> {}
                    }
                }
            }
        }
    }

    private void checkSpawn(Expr.Call call, Set<String> fieldsRead) {
        String name = call.argument(0).text();
        TypeDefinition type = name == null ? null : registry.find(name).orElse(null);
        if (name != null && type == null && !registry.isBroken(name)) {
            warn("unknown-type", call, "there is no type " + quote(name) + " to spawn" + registry.suggestionFor(name));
        } else if (type != null && call.argument(1) instanceof Expr.NewTable values) {
            List<String> declared =
                    type.properties().stream().map(Declaration::name).toList();
            for (String key : values.keys()) {
                Typos.meantBy(key, declared)
                        .filter(meant -> !values.keys().contains(meant) && !fieldsRead.contains(key))
                        .filter(meant -> !EntityFields.BUILT_IN.contains(key) && !key.equals("layer"))
                        .ifPresent(meant -> warn(
                                "unknown-property",
                                call,
                                "nothing reads the property " + quote(key) + "; did you mean " + quote(meant) + "?"));
            }
        }
    }

    /** One may well ask for scenery's type, or for one that a mod may bring, so only a slip is suspect. */
    private void checkQuery(Expr.Call call) {
        String name = call.argument(0).text();
        if (name != null
                && registry.find(name).isEmpty()
                && !registry.isBroken(name)
                && !placedTypes.contains(TypeNames.key(name))) {
            Typos.meantBy(
                            name,
                            registry.types().stream().map(TypeDefinition::name).toList())
                    .ifPresent(meant -> warn(
                            "unknown-type",
                            call,
                            "there is no type " + quote(name) + "; did you mean " + quote(meant) + "?"));
        }
    }

    private void checkAction(@Nullable String action, Expr.Call call) {
        if (action != null && !actions.contains(action)) {
            String nearest = didYouMean(action, actions);
            String advice =
                    nearest.isEmpty() ? "; give it keys there, as in input = { jump = { \"space\" } }" : nearest;
            warn("unknown-action", call, "the action " + quote(action) + " is not bound in " + Settings.FILE + advice);
        }
    }

    private void checkMethod(Expr.Call call, int argument, LuaScripts scripts) {
        String method = call.argument(argument).text();
        if (method != null
                && !scripts.setField(call.method())
                && call.receiver() instanceof Variable self
                && self.name().equals("self")) {
            checkMethodOf(call, method, scripts, problems);
        }
    }

    /** Warns if the type in whose script the call stands lacks a method. */
    static void checkMethodOf(Expr.Call call, String method, LuaScripts scripts, Problems problems) {
        LuaScript script = call.site().function().script();
        if (scripts.setField(method)) {
            return;
        }
        for (LuaType type : script.owner().types()) {
            if (type.file().equals(script.file())
                    && !type.methods().get(method).isfunction()
                    && !Members.of(type.entityClass()).methods().containsKey(method)) {
                problems.warning(
                        "unknown-method",
                        call.site().location(),
                        type + " has no method " + quote(method) + didYouMean(method, Tables.names(type.methods())));
            }
        }
    }

    /** What a type requires as it loads has been tried already. */
    private void checkModule(Expr.Call call) {
        String name = call.argument(0).text();
        LuaFunctionInfo caller = call.site().function();
        if (name == null || (caller.isTopLevel() && caller.script().isType())) {
            return;
        }
        List<String> known = caller.script().owner().moduleNames();
        boolean portable =
                !caller.script().isType() && Typos.meantBy(name, known).isEmpty();
        if (known.stream().noneMatch(name.replace('/', '.')::equalsIgnoreCase) && !portable) {
            warn(
                    "missing-module",
                    call,
                    "there is no module " + quote(name) + " in scripts/lib" + didYouMean(name, known));
        }
    }

    private void warn(String code, Expr.Call call, String message) {
        problems.warning(code, call.site().location(), message);
    }
}
