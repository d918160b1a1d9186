package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.didYouMean;
import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.world.EntityRegistry;
import dev.tilewright.world.internal.types.TypeNames;
import java.util.List;

/** Calls of {@code world:system} with a name that no system has. */
@CheckPass
final class SystemNames implements Check {
    @Override
    public void run(Inspection inspection) {
        EntityRegistry registry = inspection.game().registry();
        List<String> names = registry.systems().stream()
                .map(type -> type.name().substring(TypeNames.SYSTEMS.length()))
                .toList();
        for (Expr.Call call : inspection.luaScripts().all(LuaFunctionInfo::calls)) {
            String name = call.callee().path().equals("world.system")
                    ? call.argument(0).text()
                    : null;
            if (name != null
                    && registry.find(TypeNames.SYSTEMS + name).isEmpty()
                    && !registry.isBroken(TypeNames.SYSTEMS + name)) {
                inspection
                        .problems()
                        .error(
                                "unknown-type",
                                call.site().location(),
                                "there is no system " + quote(name) + didYouMean(name, names));
            }
        }
    }
}
