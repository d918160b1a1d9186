package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.Difference;
import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Assignment;
import dev.tilewright.check.internal.lua.CallGraph;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.check.internal.lua.SourceSite;
import dev.tilewright.check.internal.lua.Variable;
import dev.tilewright.problem.Problems;
import java.util.HashSet;
import java.util.Set;

/** Globals and file-level locals that callbacks write, and that the saves of a game of 0.1 therefore lose. */
@CheckPass
final class UnsavedState implements Check {
    private static final Set<String> CHANGING = Set.of("table.insert", "table.remove");

    private final Problems problems;
    private final Set<String> reported = new HashSet<>();

    /** The globals that scripts fill with tables of their own, as opposed to the engine's {@code world}. */
    private final Set<String> globalTables = new HashSet<>();

    UnsavedState(Problems problems) {
        this.problems = problems;
    }

    @Override
    public void run(Inspection inspection) {
        if (inspection.game().settings().release().has(Difference.SCRIPTS_IN_SAVES)) {
            return;
        }
        CallGraph graph = new CallGraph(inspection.luaScripts());
        for (Assignment write : inspection.luaScripts().all(LuaFunctionInfo::writes)) {
            if (!write.global().isEmpty() && write.value().resolved() instanceof Expr.NewTable) {
                globalTables.add(write.global());
            }
        }
        Set<LuaFunctionInfo> inPlay = graph.reachedFrom(graph.functions().stream()
                .filter(function ->
                        function.script().isType() && !function.name().isEmpty())
                .toList());
        for (LuaFunctionInfo function :
                graph.functions().stream().filter(inPlay::contains).toList()) {
            function.writes().forEach(this::check);
            for (Expr.Call call : function.calls()) {
                if (CHANGING.contains(call.callee().path())) {
                    checkTable(call.argument(0), call.site());
                }
            }
        }
    }

    private void check(Assignment write) {
        if (isCache(write)) {
            return;
        }
        if (!write.global().isEmpty()) {
            report("the global " + quote(write.global()), write.site());
        } else if (write.target() instanceof Variable local && local.home().isTopLevel()) {
            report("the file-level local " + quote(local.name()), write.site());
        } else if (write.target() instanceof Expr.Field field) {
            checkTable(field.owner(), write.site());
        }
    }

    private void checkTable(Expr table, SourceSite site) {
        Expr root = table;
        while (root instanceof Expr.Field field) {
            root = field.owner();
        }
        if (root instanceof Expr.Global global && globalTables.contains(global.name())) {
            report("the global table " + quote(global.name()), site);
        } else if (root instanceof Variable local && local.home().isTopLevel() && isOwnTable(local.initial())) {
            report("the file-level table " + quote(local.name()), site);
        }
    }

    private static boolean isOwnTable(Expr value) {
        return value instanceof Expr.NewTable
                || (value instanceof Expr.Call call
                        && Set.of("entity", "require").contains(call.callee().path()));
    }

    /** A result that is kept where the function has just looked for it is simply worked out again after a load. */
    private static boolean isCache(Assignment write) {
        Expr value = write.value() instanceof Variable local ? lastValueOf(local, write) : write.value();
        LuaFunctionInfo function = write.site().function();
        boolean lookedUp = function.probed().stream()
                .map(probed -> probed instanceof Variable local && local.home() == function ? local.initial() : probed)
                .anyMatch(probed -> isSamePlace(probed, write.target()));
        return lookedUp
                && value instanceof Expr.Call call
                && !call.callee().path().matches("world\\.spawn|math\\.random");
    }

    private static Expr lastValueOf(Variable local, Assignment use) {
        Expr value = local.initial();
        for (Assignment write : use.site().function().writes()) {
            value = write.target().equals(local)
                            && write.site().line() <= use.site().line()
                    ? write.value()
                    : value;
        }
        return value;
    }

    private static boolean isSamePlace(Expr a, Expr b) {
        if (a instanceof Expr.Field one && b instanceof Expr.Field other) {
            return one.key().equals(other.key()) && isSamePlace(one.owner(), other.owner());
        }
        if (a instanceof Expr.Global one && b instanceof Expr.Global other) {
            return one.name().equals(other.name());
        }
        return a instanceof Variable && a.equals(b);
    }

    private void report(String place, SourceSite site) {
        if (reported.add(site.location().file() + ": " + place)) {
            problems.warning(
                    "unsaved-state",
                    site.location(),
                    "a callback writes " + place
                            + ", which the saves of a game of 0.1 leave out; keep it on self or in world.state, or say engine = \"0.2\" in game.lua");
        }
    }
}
