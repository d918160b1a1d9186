package dev.tilewright.check.internal.passes;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.CallGraph;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.check.internal.lua.SourceSite;
import dev.tilewright.problem.Problems;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.Map;
import java.util.Set;

/** Uses of the real clock, which differs from one run to the next. What only draws may look at it. */
@CheckPass
final class ClockUses implements Check {
    /** The arguments with which each function converts a given time, and no longer reads the clock. */
    private static final Map<String, Integer> CLOCKS =
            Map.of("os.clock", Integer.MAX_VALUE, "os.time", 1, "os.date", 2);

    @Override
    public void run(Inspection inspection) {
        CallGraph graph = new CallGraph(inspection.luaScripts());
        Set<LuaFunctionInfo> drawing = graph.reachedFrom(graph.functions().stream()
                .filter(function ->
                        function.name().equals("draw") || function.name().equals("hud"))
                .toList());
        Set<LuaFunctionInfo> playing = graph.reachedFrom(graph.functions().stream()
                .filter(function -> !drawing.contains(function))
                .toList());
        Set<Expr> called = Collections.newSetFromMap(new IdentityHashMap<>());
        graph.functions().forEach(function -> function.calls()
                .forEach(call -> called.add(call.callee().resolved())));
        for (LuaFunctionInfo function :
                graph.functions().stream().filter(playing::contains).toList()) {
            for (Expr.Call call : function.calls()) {
                if (call.arguments().size() < CLOCKS.getOrDefault(call.callee().path(), 0)) {
                    report(call.callee().path(), call.site(), inspection.problems());
                }
            }
            for (Expr.Field handedOn : function.fields()) {
                if (CLOCKS.containsKey(handedOn.path()) && !called.contains(handedOn)) {
                    report(handedOn.path(), handedOn.site(), inspection.problems());
                }
            }
        }
    }

    private static void report(String clock, SourceSite site, Problems problems) {
        problems.warning(
                "wall-clock",
                site.location(),
                clock + " reads the real clock, so a replay would go differently; use world.time or world.tick");
    }
}
