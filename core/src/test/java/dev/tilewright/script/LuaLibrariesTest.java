package dev.tilewright.script;

import static org.junit.jupiter.api.Assertions.assertLinesMatch;

import dev.tilewright.files.GameFiles;
import dev.tilewright.game.Game;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** What other people's libraries expect of their host. */
class LuaLibrariesTest extends ScriptTest {
    @BeforeEach
    void askForTheLibraries() {
        files.file("scripts/game.lua", "return { engine = '0.2' }");
    }

    @Test
    void aModuleMayAnnounceItselfToItsParts() {
        files.file(
                "scripts/lib/kit.lua", "local kit = {} package.loaded[...] = kit kit.part = require(... .. '/part')");
        files.file("scripts/lib/kit/part.lua", "return { kit = require('kit') }");
        type("a", "", "local kit = require('kit') print(kit.part.kit == kit, require('kit.part') == kit.part)");
        play(0);
        assertPrinted("true true");
    }

    @Test
    void requireHonoursThePackageTable() {
        files.file("scripts/lib/count.lua", "runs = (runs or 0) + 1 return runs");
        files.file("scripts/lib/half.lua", "package.loaded[...] = {} error('no')");
        files.file("vendor/kit.lua/tool.lua", "return 'vendored'");
        type("a", "", """
                print(require("count"), require("count"), package.loaded.count)
                package.loaded.count = nil
                print(require("count"), pcall(require, "half"), package.loaded.half)
                package.preload["odd name!"] = function(name) return name end
                table.insert(package.searchers, function(name)
                  return name == "made" and function(_, extra) return extra end or "\\n\\tnot made", "extra"
                end)
                package.path = "./vendor/kit.lua/?.lua;" .. package.path
                print(require("odd name!"), require("made"), require("tool"), package.searchpath("count", package.path))
                print(package.searchers[2]("tool")("tool"), select(2, pcall(require, "none")):match("not made"))""");
        play(0);
        assertPrinted("1 1 1", "2 false nil", "odd name! extra vendored scripts/lib/count.lua", "vendored not made");
    }

    @Test
    void aModuleOutsideTheUsualFolderIsReloaded() {
        files.file("scripts/vendor/tool.lua", "return 'old'");
        type("a", "", "package.path = 'scripts/vendor/?.lua' print(require('tool'))");
        Game game = play(0);
        files.file("scripts/vendor/tool.lua", "return 'new'");
        game.scripts()
                .refresh(Set.of(game.scripts()
                        .owners()
                        .get(0)
                        .files()
                        .find("scripts/vendor/tool.lua")
                        .orElseThrow()
                        .source()));
        assertPrinted("old", "new");
    }

    @Test
    void aModHasItsOwnPackageWhichLeadsNowhereElse() {
        files.file("secret.lua", "return 'secret'");
        type("a", "", "package.loaded.mine = 1");
        files.file("extra/scripts/entities/b.lua", """
                package.path = "../?.lua;%s/?.lua"
                print(package.loaded.mine, pcall(require, "secret"), package.searchpath("secret", package.path), (io.open("../secret.lua")))
                return entity {}""".formatted(
                        files.folder.toString().replace('\\', '/')));
        play(0).scripts()
                .addOwner("extra", GameFiles.in(files.folder.resolve("extra")))
                .loadTypes();
        assertPrinted("nil false nil nil");
    }

    @Test
    void whatIsWrittenIsPrintedInLines() {
        type("a", "", """
                io.write("a", 1, "\\nb") io.stderr:write("c"):write("d") print("e")
                io.write("unfinished", io.type(io.stdout), tostring(io.read()))""");
        play(0);
        assertPrinted("a1", "bcde", "unfinishedfilenil");
    }

    @Test
    void getinfoDescribesFunctionsAndCallers() {
        type("a", "", """
                local function where() local info = debug.getinfo(2, "Sln") return info.short_src, info.currentline, info.name end
                local function caller() print(where()) end
                caller()
                print(debug.getinfo(caller).linedefined, debug.getinfo(print).what, debug.getinfo(1).what, debug.getinfo(50))
                print(pcall(debug.setmetatable, setmetatable({}, { __metatable = 1 }), nil))""");
        play(0);
        assertPrinted("scripts/entities/a.lua 3 caller", "3 C main nil", "false cannot change a protected metatable");
    }

    @Test
    void getinfoKeepsAnotherOwnersFunctionBack() {
        type("a", "", "world.state.call = function(f) f() end");
        files.file("extra/scripts/entities/b.lua", """
                world.state.call(function() print(type(debug.getinfo(1).func), debug.getinfo(2).func) end)
                return entity {}""");
        play(0).scripts()
                .addOwner("extra", GameFiles.in(files.folder.resolve("extra")))
                .loadTypes();
        assertPrinted("function nil");
    }

    @Test
    void bitIsLuaJitsUnlessTheGameBringsItsOwn() {
        files.file("scripts/lib/utf8.lua", "return 'own'");
        type("a", "", """
                print(require("bit") == bit, require("utf8"), bit.bnot(0), bit.tobit(2^32 + 5), bit.lshift(1, 63), bit.rshift(-1, 28))
                print(bit.arshift(-256, 4), bit.band(7, 6, 12), bit.bxor(1, 3), bit.tohex(bit.bswap(0x12345678)), bit.tohex(-1, -2), bit.ror(1, 1))""");
        play(0);
        assertPrinted("true own -1 5 -2147483648 15", "-16 4 2 78563412 FF -2147483648");
    }

    @Test
    void anOlderGameKeepsTheseNamesForItself() {
        files.file("scripts/game.lua", "return {}");
        files.file("scripts/lib/kit.lua", "return package.config:sub(1, 1)");
        type("a", "", "print(package, io, bit, debug.getinfo, (pcall(require, 'bit'))) print(require('kit'))");
        play(0);
        assertPrinted("nil nil nil nil false", "/");
    }

    @Test
    void anOlderGameIsToldWhatALibraryNeeds() {
        files.file("scripts/game.lua", "return {}");
        type("a", "", "local out = io.stdout");
        assertLinesMatch(List.of(".*global 'io'.*needs engine = \"0.2\".*"), problemsAfter(0));
    }

    @Test
    void stepsOfTheCollectorAddUpToACollection() {
        type("a", "", """
                local kept, weak, steps = {}, setmetatable({ {} }, { __mode = "v" }), 0
                for i = 1, 10000 do kept[i] = {} end
                repeat steps = steps + 1 until collectgarbage("step", 16)
                print(steps > 50, weak[1], collectgarbage("step"), collectgarbage("step", 1e6))""");
        play(0);
        assertPrinted("true nil false true");
    }

    @Test
    void aChainOfClassesMayBeLongButNotEndless() {
        type("a", "", """
                local class = { found = true }
                for _ = 1, 1500 do class = setmetatable({}, { __index = class }) end
                local loop = {}
                print(class.found, class.missing, pcall(function() return setmetatable(loop, { __index = loop }).x end))""");
        play(0);
        assertPrinted("true nil false scripts/entities/a.lua:5: loop in gettable");
    }

    @Test
    void pastedCharactersAreNamed() {
        type("a", "", "local\u00A0x");
        type("b", "", "x = \u201Chi\u201D");
        type("c", "", "x = 1 \u2013 2");
        type("d", "", "x\u200B = 1");
        type("e", "", "größe = 1");
        type("f", "", "f(1\uFF0C2)");
        assertLinesMatch(
                List.of(
                        ".*a.lua:2: error: unexpected no-break space .U.00A0.; type a plain space.*",
                        ".*curly quote \u201C.*straight quotes.*",
                        ".*type - in its place.*",
                        ".*zero width space; delete it.*",
                        ".*ö.*only the letters A to Z.*",
                        ".*type , in its place.*"),
                problemsAfter(0));
    }
}
