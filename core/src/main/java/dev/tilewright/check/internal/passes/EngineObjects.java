package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.didYouMean;
import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Assignment;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.check.internal.lua.LuaScript;
import dev.tilewright.check.internal.lua.LuaScripts;
import dev.tilewright.check.internal.lua.Variable;
import dev.tilewright.lua.Table;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.Entity;
import dev.tilewright.world.EntityRegistry;
import dev.tilewright.world.internal.types.Members;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.luaj.vm2.LuaValue;

/** Wrong uses of the engine's objects, such as {@code world} and {@code self.body}: unknown members, and dots for colons. */
@CheckPass
final class EngineObjects implements Check {
    private final Problems problems;
    private final Set<String> setOnSelf = new HashSet<>();

    EngineObjects(Problems problems, EntityRegistry registry) {
        this.problems = problems;
        registry.types().forEach(type -> type.properties().forEach(declared -> setOnSelf.add(declared.name())));
    }

    @Override
    public void run(Inspection inspection) {
        LuaScripts scripts = inspection.luaScripts();
        List<Expr.Field> written = scripts.all(LuaFunctionInfo::writes).stream()
                .map(Assignment::target)
                .filter(Expr.Field.class::isInstance)
                .map(Expr.Field.class::cast)
                .toList();
        written.stream()
                .filter(field ->
                        isSelf(field.owner()) || field.site().function().isTopLevel())
                .forEach(field -> setOnSelf.add(field.key()));
        written.forEach(field -> checkMember(field, Set.of()));
        for (LuaScript script : scripts.all()) {
            // A script for several releases asks whether there is such a thing.
            Set<String> probed = script.all(LuaFunctionInfo::probed).stream()
                    .map(value -> value instanceof Expr.Field field ? field.key() : "")
                    .collect(Collectors.toSet());
            script.all(LuaFunctionInfo::fields).forEach(field -> checkMember(field, probed));
        }
        scripts.all(LuaFunctionInfo::calls).forEach(this::checkColon);
    }

    private void checkMember(Expr.Field field, Set<String> probed) {
        Class<?> type = classOf(field.owner());
        Set<String> known = type == null ? Set.of() : UnknownMembers.exposedBy(type);
        String name = field.key();
        if (!known.isEmpty()
                && !name.isEmpty()
                && !known.contains(name)
                && (!probed.contains(name) || Typos.meantBy(name, known).isPresent())) {
            problems.warning(
                    "unknown-member",
                    field.site().location(),
                    wordsFor(field.owner()) + " has no " + quote(name) + didYouMean(name, known));
        }
    }

    private void checkColon(Expr.Call call) {
        if (call.colon() || !(call.callee() instanceof Expr.Field method)) {
            return;
        }
        Expr owner = method.owner();
        Class<?> type = isSelf(owner) && !setOnSelf.contains(method.key()) ? Entity.class : classOf(owner);
        if (type != null
                && Members.of(type).methods().containsKey(method.key())
                && !wordsFor(call.argument(0)).equals(wordsFor(owner))) {
            problems.warning(
                    "missing-colon",
                    call.site().location(),
                    "a method is called with a colon, as in " + wordsFor(owner) + ":" + method.key() + "(...)");
        }
    }

    /** The class of an object of the engine. An entity does not count, since it has whatever its script gives it. */
    private @Nullable Class<?> classOf(Expr value) {
        if (value.resolved() instanceof Expr.Global global) {
            LuaValue object =
                    global.site().function().script().owner().globals().rawget(global.name());
            return object instanceof Table table && table.host != null ? table.host.getClass() : null;
        }
        if (!(value.resolved() instanceof Expr.Field field)) {
            return null;
        }
        Class<?> owner =
                isSelf(field.owner()) && !setOnSelf.contains(field.key()) ? Entity.class : classOf(field.owner());
        Members.MemberField member =
                owner == null ? null : Members.of(owner).fields().get(field.key());
        Method getter = member == null ? null : member.getter();
        Class<?> type = getter == null ? null : getter.getReturnType();
        return type != null
                        && Modifier.isFinal(type.getModifiers())
                        && !type.isRecord()
                        && !Entity.class.isAssignableFrom(type)
                ? type
                : null;
    }

    private static boolean isSelf(Expr value) {
        return value instanceof Variable self
                && self.name().equals("self")
                && self.home().script().isType();
    }

    private static String wordsFor(Expr value) {
        if (value instanceof Expr.Field field) {
            return wordsFor(field.owner()) + "." + field.key();
        }
        return value instanceof Variable local ? local.name() : value.path();
    }
}
