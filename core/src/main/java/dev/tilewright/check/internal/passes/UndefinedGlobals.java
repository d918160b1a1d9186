package dev.tilewright.check.internal.passes;

import static dev.tilewright.problem.Wording.didYouMean;
import static dev.tilewright.problem.Wording.quote;

import dev.tilewright.check.Check;
import dev.tilewright.check.CheckPass;
import dev.tilewright.check.Inspection;
import dev.tilewright.check.internal.lua.Expr;
import dev.tilewright.check.internal.lua.LuaFunctionInfo;
import dev.tilewright.check.internal.lua.LuaScript;
import dev.tilewright.problem.Problems;
import dev.tilewright.script.Owner;
import dev.tilewright.script.bind.Tables;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;

/** Reads of globals that nothing sets. A library that asks what kind of Lua it runs on is left in peace. */
@CheckPass
final class UndefinedGlobals implements Check {
    /** What other versions and hosts of Lua have. */
    private static final Set<String> FOREIGN = Set.of(
            "arg",
            "bit",
            "class_commons",
            "dofile",
            "ffi",
            "gcinfo",
            "getfenv",
            "io",
            "jit",
            "loadfile",
            "love",
            "lovr",
            "module",
            "newproxy",
            "ngx",
            "package",
            "playdate",
            "setfenv",
            "socket",
            "typeof",
            "vim",
            "warn");

    @Override
    public void run(Inspection inspection) {
        for (Owner owner : inspection.game().scripts().owners()) {
            List<LuaScript> scripts = inspection.luaScripts().all().stream()
                    .filter(script -> script.owner() == owner)
                    .toList();
            Set<String> inPlay = new HashSet<>(Tables.names(owner.globals()));
            scripts.stream().filter(script -> !script.isTest()).forEach(script -> addDefined(script, inPlay));
            for (LuaScript script : scripts) {
                Set<String> known = inPlay;
                if (script.isTest()) {
                    known = new HashSet<>(inPlay);
                    known.add("test");
                    addDefined(script, known);
                }
                check(script, known, inspection.problems());
            }
        }
    }

    private static void addDefined(LuaScript script, Set<String> names) {
        script.all(LuaFunctionInfo::writes).forEach(write -> names.add(write.global()));
        for (Expr.Call call : script.all(LuaFunctionInfo::calls)) {
            if (call.callee().path().equals("rawset") && call.argument(0).path().equals("_G")) {
                names.add(Objects.requireNonNullElse(call.argument(1).text(), ""));
            }
        }
    }

    private static void check(LuaScript script, Set<String> known, Problems problems) {
        List<Expr.Global> reads = script.all(LuaFunctionInfo::globals);
        Set<String> probed =
                script.all(LuaFunctionInfo::probed).stream().map(Expr::path).collect(Collectors.toSet());
        Set<String> used = new HashSet<>();
        script.all(LuaFunctionInfo::fields)
                .forEach(field -> used.add(field.owner().path()));
        script.all(LuaFunctionInfo::calls)
                .forEach(call -> used.add(call.callee().path()));
        // A game uses only a part of a library that fills a folder, and the rest may be for another host.
        boolean portable = script.file().path().matches("scripts/lib/.+/.+")
                || probed.stream().anyMatch(FOREIGN::contains)
                || reads.stream().anyMatch(read -> read.name().equals("_VERSION"));
        Set<String> reported = new HashSet<>();
        for (Expr.Global read : reads) {
            String name = read.name();
            boolean optional = probed.contains(name)
                    && (name.matches("[A-Z_\\d]+") || used.contains(name))
                    && !name.equals("self")
                    && (name.equals("DEBUG") || Typos.meantBy(name, known).isEmpty());
            if (!known.contains(name) && !optional && !(portable && FOREIGN.contains(name)) && reported.add(name)) {
                problems.warning(
                        "undefined-global",
                        read.site().location(),
                        "the global " + quote(name) + " is never set" + hint(name, script, known));
            }
        }
    }

    private static String hint(String name, LuaScript script, Set<String> globals) {
        if (name.equals("self")) {
            return "; a method is declared with a colon, as in function Slime:update(dt)";
        }
        if (Set.of("package", "io", "bit").contains(name)) {
            return "; it needs engine = \"0.2\" in scripts/game.lua";
        }
        if (FOREIGN.contains(name)) {
            return "; the Lua of games does not have it";
        }
        Set<String> names = new HashSet<>(globals);
        names.addAll(script.locals());
        names.remove(name);
        boolean field = script.isType()
                && script.all(LuaFunctionInfo::writes).stream()
                        .anyMatch(write -> write.target() instanceof Expr.Field target
                                && target.key().equals(name));
        return field
                ? "; did you mean " + quote("self." + name) + "?"
                : name.length() < 3 ? "" : didYouMean(name, names);
    }
}
