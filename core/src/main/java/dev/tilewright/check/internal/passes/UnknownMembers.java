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
import dev.tilewright.game.Game;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Problems;
import dev.tilewright.script.bind.Tables;
import dev.tilewright.script.type.LuaType;
import dev.tilewright.world.Entity;
import dev.tilewright.world.TypeDefinition;
import dev.tilewright.world.internal.types.Members;
import dev.tilewright.world.property.Declaration;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.luaj.vm2.LuaValue;

/** Fields and methods that scripts ask for and nothing has: of Lua's libraries and of {@code self}. */
@CheckPass
final class UnknownMembers implements Check {
    private static final Set<String> LIBRARIES =
            Set.of("string", "table", "math", "os", "coroutine", "bit32", "utf8", "debug", "bit", "io", "package");

    private final Map<TypeDefinition, Set<String>> members = new HashMap<>();
    private final Set<String> ofAnyType = new HashSet<>(Set.of("super", "__index", "__tostring"));

    @Override
    public void run(Inspection inspection) {
        Game game = inspection.game();
        game.registry().types().forEach(type -> ofAnyType.addAll(membersOf(type)));
        for (LuaScript script : inspection.luaScripts().all()) {
            TypeDefinition type = script.owner().types().stream()
                    .filter(candidate -> candidate.file().equals(script.file()))
                    .findFirst()
                    .orElse(null);
            Set<String> probed =
                    script.all(LuaFunctionInfo::probed).stream().map(Expr::path).collect(Collectors.toSet());
            Map<String, Optional<String>> slips = new HashMap<>();
            for (Expr.Field field : script.all(LuaFunctionInfo::fields)) {
                if (field.key().isEmpty() || inspection.luaScripts().setField(field.key())) {
                    continue;
                }
                // A portable library asks what this Lua has, or keeps a shortcut to what it may never call.
                if (field.owner().resolved() instanceof Expr.Global global && !probed.contains(field.path())) {
                    checkLibrary(field, global.name(), script.owner().globals().rawget(global.name()), game.problems());
                } else if (type != null
                        && field.owner() instanceof Variable self
                        && self.name().equals("self")
                        && !ofAnyType.contains(field.key())) {
                    slips.computeIfAbsent(field.key(), key -> Typos.meantBy(key, membersOf(type)))
                            .ifPresent(meant -> game.problems()
                                    .warning(
                                            "unknown-member",
                                            field.site().location(),
                                            "nothing sets self." + field.key() + "; did you mean " + quote(meant)
                                                    + "?"));
                }
            }
        }
    }

    private static void checkLibrary(Expr.Field field, String global, LuaValue value, Problems problems) {
        if (!(value instanceof Table table) || !LIBRARIES.contains(global)) {
            return;
        }
        Set<String> known = new HashSet<>(Tables.names(table));
        String suggestion = known.contains(field.key()) ? "" : didYouMean(field.key(), known);
        boolean portable = !field.site().function().script().isType()
                && Typos.meantBy(field.key(), known).isEmpty();
        if (!known.contains(field.key()) && !portable) {
            problems.warning(
                    "unknown-member", field.site().location(), global + " has no " + quote(field.key()) + suggestion);
        }
    }

    private Set<String> membersOf(TypeDefinition type) {
        Set<String> names = members.get(type);
        if (names == null) {
            names = new HashSet<>();
            for (Declaration declaration : type.properties()) {
                names.add(declaration.name());
            }
            if (type instanceof LuaType script) {
                names.addAll(Tables.names(script.methods()));
                TypeDefinition parent = script.parent();
                names.addAll(exposedBy(Entity.class));
                names.addAll(parent == null ? Set.of() : membersOf(parent));
            } else {
                names.addAll(exposedBy(type.entityClass()));
            }
            members.put(type, names);
        }
        return names;
    }

    static Set<String> exposedBy(Class<?> type) {
        Set<String> names = new HashSet<>(Members.of(type).fields().keySet());
        names.addAll(Members.of(type).methods().keySet());
        return names;
    }
}
