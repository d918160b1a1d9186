package dev.tilewright.game.internal.mods;

import static dev.tilewright.TestGame.problems;
import static dev.tilewright.TestGame.run;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.abort;

import dev.tilewright.game.Game;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a mod can reach. The files outside the game are sound, so only the sandbox keeps them from being used. */
class SandboxTest extends ModdedGame {
    private static final String TEMPLATE = "<template><object name=\"private\"/></template>";

    @BeforeEach
    void writeOutside() throws IOException {
        Files.writeString(outside.resolve("private.lua"), "print('private') return entity and entity {}");
        Files.writeString(outside.resolve("private.tx"), TEMPLATE);
        Files.copy(Path.of("../assets/icon.png"), outside.resolve("private.png"));
        Files.copy(Path.of("../assets/sounds/coin.wav"), outside.resolve("private.wav"));
        Files.copy(files.folder.resolve("assets/start.tmx"), outside.resolve("private.tmx"));
        mod("m", "");
    }

    @Test
    void theGameAndItsModsHaveOnlyTheseGlobals() {
        String listing = """
                for _, library in ipairs { _G, os, debug } do
                  local names = {}
                  for name in pairs(library) do names[#names + 1] = name end
                  table.sort(names)
                  print(table.concat(names, " "))
                end
                return entity {}""";
        files.script("a", listing);
        type("m", "b", listing);
        files.start();
        assertThat(files.printed.subList(0, 3)).isEqualTo(files.printed.subList(3, 6));
        assertThat(files.printed.subList(1, 3)).containsExactly("clock date difftime time", "traceback");
        assertThat(files.printed.get(0).split(" "))
                .isSubsetOf(("_G _VERSION assert bit32 collectgarbage coroutine debug entity error getmetatable input"
                                + " ipairs load loadstring math next os pairs pcall print rawequal rawget rawlen rawset"
                                + " require savable saves select setmetatable sound string table tonumber tostring type"
                                + " ui unpack utf8 wait world xpcall")
                        .split(" "));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "require('io')",
                "require('luajava')",
                "require('java.lang.System')",
                "require('os').getenv",
                "load('return io or luajava')()",
                "load('\\27Lua', 'binary', 'b')",
                "string.dump(function() end)",
                "self.getClass",
                "world.getClass",
                "world.registry",
                "self.sprite.class",
                "world.camera.wait"
            })
    void thereIsNoWayToJavaOrTheSystem(String attempt) {
        init("print(pcall(function() return assert(" + attempt + ") end) and 'reached' or 'refused')");
        assertThat(problems(files.start())).isEmpty();
        assertThat(files.printed).containsExactly("refused");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../", "assets/../../", "..\\\\", "../../../", "OUTSIDE/", "assets/link/"})
    void noPathInAScriptLeadsOut(String way) throws IOException {
        link("mods/m/assets/link", outside);
        link("mods/m/scripts/lib/link", outside);
        init("""
                local way = "%s"
                print((pcall(require, way .. "private")), (pcall(require, "link.private")))
                print((pcall(self.sprite.image, self.sprite, way .. "private.png")))
                sound:play(way .. "private.wav")
                pcall(world.go, world, way .. "private.tmx")""".formatted(spelled(way)));
        Game game = run(files.start(), 2);
        assertThat(files.printed).map(line -> line.replace('\t', ' ')).containsExactly("false false", "false");
        assertThat(game.sound().takeStarted()).isEmpty();
        assertThat(game.world().map()).isEqualTo("assets/start.tmx");
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../../../", "../../", "OUTSIDE/", "link/"})
    void noPathInAModsMapLeadsOut(String way) throws IOException {
        link("mods/m/assets/link", outside);
        files.objects("mods/m/assets/cave.tmx", "<object id='1' template='" + spelled(way) + "private.tx'/>");
        assertCaveIsRefusedItsTemplate();
    }

    @ParameterizedTest
    @ValueSource(strings = {"../../../../", "../../", "OUTSIDE/"})
    void noPathInAZippedMapLeadsOut(String way) throws IOException {
        files.objects("draft.tmx", "<object id='1' template='" + spelled(way) + "private.tx'/>");
        String map = Files.readString(files.folder.resolve("draft.tmx"));
        files.file("mods/z.zip", zip("mod.lua", "return {}", "assets/cave.tmx", map));
        assertCaveIsRefusedItsTemplate();
    }

    @Test
    void onlyTheMapThatTheUserNamesMayReferToFilesAnywhere() {
        files.objects("<object id='1' template='../../private.tx'/>");
        Game named = files.setup().map(Path.of("assets/start.tmx")).start();
        assertThat(named.world().find("private")).isNotNull();

        files.objects("mods/m/assets/start.tmx", "<object id='1' template='" + spelled("OUTSIDE/") + "private.tx'/>");
        Game replaced = files.setup().map(Path.of("assets/start.tmx")).start();
        assertThat(problems(replaced)).anyMatch(line -> line.startsWith("mods/m/assets/start.tmx:3: error"));
    }

    @Test
    void aModSavesOnlyInItsOwnSlotAndNotInEveryTick() {
        files.script("desk", "local T = entity {} function T:init() saves:save('mine', 'kept') end return T");
        type("m", "bad", """
                local T = entity {}
                function T:update() saves:save("mod-m", "at " .. world.tick) end
                function T:init() self:after(0.5, function() saves:save("mine", "spoiled") end) end
                return T""");
        place("desk", "bad");
        Game game = run(files.start(), 40);
        assertThat(problems(game)).anyMatch(line -> line.contains("bad.lua:3") && line.contains("own slot"));
        assertThat(game.saves().find("mine").label()).isEqualTo("kept");
        assertThat(game.saves().find("mod-m").label()).isEqualTo("at 1");
    }

    @Test
    void aLinkedScriptIsNotRun() throws IOException {
        link("mods/m/scripts/entities/linked.lua", outside.resolve("private.lua"));
        link("mods/other/mod.lua", outside.resolve("private.lua"));
        files.start();
        assertThat(files.printed).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "shared = 1 print = nil",
                "math.floor, string.upper, table.concat = nil",
                "getmetatable('').__index = nil",
                "getmetatable('').__index.upper = nil",
                "require('math').floor = nil",
                "setmetatable(_G, { __index = function() return 1 end })",
                "world.find = nil",
                "rawset(world, 'find', error)",
                "getmetatable(world).__index = error",
                "getmetatable(world).__index.find = error",
                "getmetatable(self.sprite).__index = error",
                "getmetatable(getmetatable(self).__index).__index.is = error",
                "load('shared = 1')()"
            })
    void whatOneModChangesNoOtherSees(String change) {
        String witness = """
                local T = entity {}
                function T:update()
                  print(table.concat({ math.floor(1.5), ("a"):upper(), tostring(shared), world:find("bad").name,
                    type(world.camera:screenX(0, 0)), self.sprite.alpha, tostring(self:is("bad")) }, " "))
                end
                return T""";
        init("pcall(function() " + change + " end)");
        files.script("own", witness);
        mod("z", "depends = { 'm' }");
        type("z", "other", witness);
        place("bad", "own", "other");
        assertThat(problems(run(files.start(), 1))).isEmpty();
        assertThat(files.printed).isEqualTo(List.of("1 A nil bad number 1 false", "1 A nil bad number 1 false"));
    }

    private void assertCaveIsRefusedItsTemplate() {
        Game game = files.start();
        game.world().go("assets/cave.tmx");
        assertThat(run(game, 1).world().find("private")).isNull();
        assertThat(problems(game)).singleElement().asString().contains("assets/cave.tmx:3: error");
    }

    private void init(String body) {
        type("m", "bad", "local T = entity {} function T:init()\n" + body + "\nend return T");
        place("bad");
    }

    private String spelled(String way) {
        return way.replace("OUTSIDE", outside.toString().replace('\\', '/'));
    }

    private void link(String path, Path target) throws IOException {
        Files.createDirectories(files.folder.resolve(path).getParent());
        try {
            Files.createSymbolicLink(files.folder.resolve(path), target);
        } catch (IOException | UnsupportedOperationException e) {
            abort("this system makes no links");
        }
    }
}
