package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Assignment;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.check.internal.lua.LuaScript;
import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.internal.types.Hook;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

/** Methods that nothing calls, and whose names are close to a callback's. */
@CheckPass
final class MisspeltCallbacks implements Check {
    private static final List<String> HOOKS = Stream.concat(
                    Stream.of(Hook.values()).map(Hook::method), Stream.of("migrate"))
            .toList();

    private static final List<String> OF_SYSTEMS =
            Stream.concat(HOOKS.stream(), Stream.of("prepare", "enter")).toList();

    @Override
    public void run(Inspection inspection) {
        Set<String> mentioned = mentioned(inspection);
        for (LuaScript script : inspection.luaScripts().all()) {
            List<Assignment> methods = script.isType() ? methodsOf(script) : List.of();
            List<String> names = methods.stream().map(MisspeltCallbacks::nameOf).toList();
            for (Assignment method : methods) {
                String name = nameOf(method);
                if (!mentioned.contains(name)) {
                    meantBy(name, script.isSystem() ? OF_SYSTEMS : HOOKS)
                            .filter(hook -> !names.contains(hook) || !isWordOfItsOwn(name, hook))
                            .ifPresent(hook -> inspection
                                    .problems()
                                    .warning(
                                            "unknown-callback",
                                            method.site().location(),
                                            "nothing calls the method " + quote(name) + "; did you mean " + quote(hook)
                                                    + "?"));
                }
            }
        }
    }

    /** Beside the callback itself, {@code drawn}, {@code pause} and {@code onTouch} are meant as other methods. */
    private static boolean isWordOfItsOwn(String name, String hook) {
        String key = TypeNames.key(name);
        boolean stutters = key.equals(hook + hook.charAt(hook.length() - 1));
        return !key.equals(hook) && !stutters && (key.contains(hook) || key.equals("pause"));
    }

    /** Other engines' habit of {@code onTouch} and {@code on_update} counts too. */
    private static Optional<String> meantBy(String name, List<String> hooks) {
        String key = TypeNames.key(name);
        String bare = key.startsWith("on") ? key.substring(2) : key;
        return hooks.contains(name)
                ? Optional.empty()
                : hooks.contains(bare) ? Optional.of(bare) : Typos.meantBy(name, hooks);
    }

    /** The functions that the file puts into its type, or into the table that it declares the type with. */
    @SuppressWarnings("ReferenceEquality") // Two constructors are two tables, whatever their keys.
    private static List<Assignment> methodsOf(LuaScript script) {
        LuaFunctionInfo top = script.functions().get(0);
        List<Assignment> methods = new ArrayList<>();
        for (Expr.Call call : top.calls()) {
            for (Assignment write : call.callee().path().equals("entity") ? top.writes() : List.<Assignment>of()) {
                if (write.value().resolved() instanceof LuaFunctionInfo
                        && write.target() instanceof Expr.Field field
                        && (field.owner().resolved() == call || field.owner() == call.argument(0))) {
                    methods.add(write);
                }
            }
        }
        return methods;
    }

    private static String nameOf(Assignment method) {
        return ((Expr.Field) method.target()).key();
    }

    /** Scripts call methods by name, and so do timers and triggers. */
    private static Set<String> mentioned(Inspection inspection) {
        Set<String> names = new HashSet<>();
        inspection.luaScripts().all(LuaFunctionInfo::fields).forEach(field -> names.add(field.key()));
        inspection.luaScripts().all(LuaFunctionInfo::texts).forEach(text -> names.add(text.value()));
        for (TileMap map : inspection.maps()) {
            map.objects().forEach(object -> object.properties()
                    .forEach(given -> names.add(given.value().toString())));
        }
        return names;
    }
}
