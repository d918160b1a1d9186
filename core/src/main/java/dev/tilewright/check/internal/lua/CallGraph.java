package dev.tilewright.check.internal.lua;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Which functions may lead to which. A method is known by its name alone, so it errs towards too many. */
public final class CallGraph {
    private final List<LuaFunctionInfo> functions = new ArrayList<>();

    /** The functions that are stored under each name, and in each local that is given its value later. */
    private final Map<Object, List<LuaFunctionInfo>> stored = new HashMap<>();

    /** Tests are left out, since they are no part of play. */
    public CallGraph(LuaScripts scripts) {
        scripts.all().stream()
                .filter(script -> !script.isTest())
                .forEach(script -> functions.addAll(script.functions()));
        for (LuaFunctionInfo function : functions) {
            for (Assignment write : function.writes) {
                if (write.value().resolved() instanceof LuaFunctionInfo found) {
                    stored.computeIfAbsent(keyOf(write.target()), key -> new ArrayList<>())
                            .add(found);
                }
            }
        }
    }

    public List<LuaFunctionInfo> functions() {
        return functions;
    }

    /** These functions, and all that they may call. */
    public Set<LuaFunctionInfo> reachedFrom(Collection<LuaFunctionInfo> roots) {
        Set<LuaFunctionInfo> reached = new HashSet<>();
        Set<Object> followed = new HashSet<>();
        Deque<LuaFunctionInfo> waiting = new ArrayDeque<>(roots);
        while (!waiting.isEmpty()) {
            LuaFunctionInfo function = waiting.pop();
            if (reached.add(function)) {
                for (Expr use : usesOf(function)) {
                    if (use.resolved() instanceof LuaFunctionInfo found) {
                        waiting.add(found);
                    } else if (followed.add(keyOf(use))) {
                        waiting.addAll(stored.getOrDefault(keyOf(use), List.of()));
                    }
                }
            }
        }
        return reached;
    }

    /** The top level only defines its functions, where another function makes them to be called. */
    private static List<Expr> usesOf(LuaFunctionInfo function) {
        List<Expr> uses = new ArrayList<>();
        function.calls.forEach(call -> uses.add(call.callee()));
        if (!function.isTopLevel()) {
            uses.addAll(function.globals);
            uses.addAll(function.fields);
            uses.addAll(function.used);
            uses.addAll(function.inner);
        }
        return uses;
    }

    private static Object keyOf(Expr place) {
        Expr resolved = place.resolved();
        if (resolved instanceof Expr.Field field) {
            // Of the functions in a table with no names, it can only be those of that very table.
            return field.key().isEmpty() && field.owner() instanceof Variable table ? table : field.key();
        }
        if (resolved instanceof Expr.Global global) {
            return global.name();
        }
        return resolved instanceof Variable ? resolved : Expr.Opaque.UNKNOWN;
    }
}
