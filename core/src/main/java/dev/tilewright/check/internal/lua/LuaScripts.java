package dev.tilewright.check.internal.lua;

import dev.tilewright.files.GameFile;
import dev.tilewright.lua.LuaException;
import dev.tilewright.problem.Problem;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.problem.Severity;
import dev.tilewright.script.Owner;
import dev.tilewright.script.bind.LuaErrors;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** The Lua files of a game and its mods. Those that do not parse are reported and left out. */
public final class LuaScripts {
    private final Map<String, LuaScript> byName = new LinkedHashMap<>();
    private final Set<String> written = new HashSet<>();

    public LuaScripts(List<Owner> owners, Problems problems) {
        for (Owner owner : owners) {
            for (GameFile file : owner.scriptsIn("scripts")) {
                try {
                    byName.putIfAbsent(file.name(), new LuaScript(owner, file));
                } catch (LuaException e) {
                    problems.report(LuaErrors.problemOf(e, file.at(1)));
                } catch (ProblemException e) {
                    problems.report(e.problem());
                }
            }
        }
        for (Assignment write : all(LuaFunctionInfo::writes)) {
            if (write.target() instanceof Expr.Field field) {
                written.add(field.key());
            }
        }
    }

    public List<LuaScript> all() {
        return List.copyOf(byName.values());
    }

    /** One sort of fact from every script, as in {@code all(LuaFunctionInfo::calls)}. */
    public <T> List<T> all(Function<LuaFunctionInfo, ? extends Iterable<T>> facts) {
        List<T> all = new ArrayList<>();
        byName.values().forEach(script -> all.addAll(script.all(facts)));
        return all;
    }

    /** Whether any script sets a field of this name, on whatever table. */
    public boolean setField(String name) {
        return written.contains(name);
    }

    /** Whether it is a warning that its script asks to be spared, with {@code -- check: ignore}. */
    public boolean waives(Problem problem) {
        LuaScript script = byName.get(problem.location().file());
        return script != null
                && problem.severity() == Severity.WARNING
                && script.waives(problem.code(), problem.location().line());
    }
}
