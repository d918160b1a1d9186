package dev.tilewright.check;

import static dev.tilewright.check.Findings.expect;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tilewright.TestGame;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ScriptChecksTest {
    private TestGame game;

    @BeforeEach
    void writeGame(@TempDir Path folder) {
        game = new TestGame(folder).file("assets/roar.wav", "");
    }

    @Test
    void misspeltCallbacks() {
        bat("""
                function Bat:udpate() end
                function Bat:Init() end
                function Bat:onTouch() end
                Bat.drwa = function() end
                function Bat:leaves() end
                function Bat:fly() self:leaves() end
                """);
        expect(
                game,
                ":2:…did you mean \"update\"? [unknown-callback]",
                ":3:…\"init\"",
                ":4:…\"touch\"",
                ":5:…\"draw\"");
    }

    @Test
    void aMisspeltCallbackBesideTheRightOne() {
        bat("""
                function Bat:udpate() end
                function Bat:update() end
                function Bat:updated() end
                function Bat:onUpdate() end
                """);
        expect(game, ":2:…did you mean \"update\"? [unknown-callback]");
    }

    @Test
    void syntaxErrorsInFilesThatNothingLoads() {
        game.file("scripts/lib/spare.lua", "\nlocal x = = 1").file("scripts/tests/a.lua", "test(");
        expect(game, "lib/spare.lua:2: error…[syntax-error]", "tests/a.lua:1: error…[syntax-error]");
    }

    @Test
    void undefinedGlobals() {
        bat("""
                function Bat:update() print(wrld.tick) end
                function Bat.touch() return self.x end
                function Bat:init() self.health = 1; return health end
                function Bat:leave() if ready then io.write(SHARED) end end
                """).file("scripts/lib/shared.lua", "SHARED = 1");
        expect(
                game,
                ":2:…did you mean \"world\"? [undefined-global]",
                ":3:…with a colon",
                ":4:…did you mean \"self.health\"?",
                ":5:…\"ready\"",
                ":5:…\"io\"");
    }

    @Test
    void theClockOutsideDrawing() {
        bat("""
                local now = os.clock
                local function stamp() return os.time() end
                local function pulse() return os.clock() end
                function Bat:update() self.a = now() end
                function Bat:touch() self.b = stamp() .. os.date("%Y", 0) .. os.time { year = 2000, month = 1, day = 1 } end
                function Bat:draw() return pulse() end
                """);
        expect(game, ":3: warning: os.time…[wall-clock]", ":5: warning: os.clock");
    }

    @Test
    void stateThatSavesWouldLose() {
        bat("""
                local count, seen, tally = 0, {}, require("tally")
                function Bat:update() count = count + 1 end
                function Bat:touch(other) seen[other] = true end
                function Bat:leave() score = 1; tally.add() end
                function Bat:init() Bat.total = 1 end
                function Bat:arrive() self:after(1, function() table.insert(LOG, 1) end) end
                LOG = {}
                """).file("scripts/lib/tally.lua", "local n = 0\nreturn { add = function() n = n + 1 end }");
        expect(
                game,
                "bat.lua:3:…file-level local \"count\"…[unsaved-state]",
                "bat.lua:4:…file-level table \"seen\"",
                "bat.lua:5:…global \"score\"",
                "bat.lua:6:…file-level table \"Bat\"",
                "bat.lua:7:…global table \"LOG\"",
                "tally.lua:2:…file-level local \"n\"");
        expect(game.file("scripts/game.lua", "return { engine = '0.2' }"));
    }

    @Test
    void namesInCalls() {
        bat("""
                function Bat:a() world:spawn("bta") end
                function Bat:b() world:spawn("bat", { sped = 1 }) end
                function Bat:c() world:go("assets/strat.tmx") end
                function Bat:d() world:go("assets/start.tmx", "gate") end
                function Bat:e() sound:play("assets/raor.wav") end
                function Bat:f() self.voice = "assets/Roar.wav" end
                function Bat:g() input:down("rihgt") end
                function Bat:h() self:after(1, "explod") end
                function Bat:i() require("gone") end
                function Bat:explode() end
                """);
        expect(
                game,
                ":2:…\"bat\"? [unknown-type]",
                ":3:…\"speed\"? [unknown-property]",
                ":4: error…[missing-map]",
                ":5: error…[missing-arrival]",
                ":6: error…\"assets/roar.wav\"? [missing-file]",
                ":7:…[letter-case]",
                ":8:…\"right\"? [unknown-action]",
                ":9:…\"explode\"? [unknown-method]",
                ":10:…[missing-module]");
    }

    @Test
    void widgetsThatDoNotExist() {
        bat("""
                function Bat:a() ui:open { { "buton" } } end
                function Bat:b() ui:hud(self, "bra") end
                function Bat:bar() return { pase = true, { "label", text = "x" } } end
                function Bat:c() return { "button", onclick = print }, { "list", of = "other things" } end
                """);
        expect(
                game,
                ":2:…\"button\"? [bad-widget]",
                ":3:…\"bar\"? [unknown-method]",
                ":4:…\"pause\"? [bad-widget]",
                ":5:…\"onClick\"? [bad-widget]");
    }

    @Test
    void picturesAndActionsInMarkup() {
        game.file("scripts/game.lua", "return { engine = '0.2' }");
        bat("""
                function Bat:a() ui:say("[icon=assets/gone.png/] [icon={picture}.png/] [icon=coin/]") end
                function Bat:b() ui:say("[action=acton/] [action=left/]") end
                """);
        expect(game, ":2: error…[missing-file]", ":3:…\"action\"? [unknown-action]");
    }

    @Test
    void unknownMembersAndDotsForColons() {
        bat("""
                function Bat:a() self:mvoe(1, 2) end
                function Bat:b() world:fnd("x") end
                function Bat:c() self.body.gravty = 1 end
                function Bat:d() local camera = world.camera; camera:folow(self) end
                function Bat:e() return math.flor(1) end
                function Bat:f() world.spawn("bat") end
                function Bat:g() self.remove() end
                """);
        expect(
                game,
                ":2:…\"move\"? [unknown-member]",
                ":3:…\"find\"?",
                ":4:…\"gravity\"?",
                ":5:…\"follow\"?",
                ":6:…\"floor\"?",
                ":7:…world:spawn(...) [missing-colon]",
                ":8:…self:remove(...)");
    }

    @Test
    void settings() {
        game.file("scripts/game.lua", "return {\nwidht = 2,\nicon = 'assets/gone.png',\nstart = 'no.tmx',\nmine = 1 }");
        expect(game, ":2:…\"width\"? [unknown-setting]", ":3: error…[missing-file]", ":4: error…start map");
    }

    @Test
    void soundCodeIsLeftInPeaceAndNoneOfItRuns() {
        bat("""
                local unpack = table.unpack or unpack
                local SPEEDS, roots, later = {}, {}, nil
                for i = 1, 3 do SPEEDS[i] = i end
                later = function(n) return n end
                local function root(n)
                  if not roots[n] then roots[n] = math.sqrt(n) end
                  return roots[n]
                end
                function Bat:init()
                  print("init")
                  local count, list = 0, {}
                  for _, n in ipairs(SPEEDS) do count = count + root(n); table.insert(list, later(n)) end
                  world.state.count, self.list, self.body.vx = count, { unpack(list) }, 1
                  self.start = function() end
                  self.start()
                  self.move(self, 1, 1)
                  if world.weather or DEBUG then sound:play("assets/" .. self.name .. ".wav") end
                  self.file = ("assets/%s.png"):format(self.name)
                  return world:all("dragon"), require("portable")
                end
                """)
                .file("scripts/lib/portable.lua", "local setfenv = setfenv\nreturn jit and jit.version or _VERSION")
                .file("scripts/tests/bat.lua", "local n = 0\ntest('a', function(t) n = os.clock(); t:tick() end)")
                .objects("<object id=\"1\" type=\"bat\"/>");
        expect(game);
        assertEquals(List.of(), game.printed);
    }

    @Test
    void aCommentWaivesAWarningButNoError() {
        bat("""
                function Bat:a() return os.clock() end -- check: ignore
                function Bat:b() return os.clock(), nope end -- check: ignore wall-clock
                function Bat:c() world:go("no.tmx") end -- check: ignore
                """).file("scripts/lib/old.lua", "-- check: ignore-file\nreturn io");
        expect(game, ":3:…[undefined-global]", ":4:…[missing-map]");
    }

    @Test
    void linesAreRightHoweverTheFileIsSaved() {
        String text = "-- é\r\nreturn nope\r\n";
        game.file("scripts/lib/a.lua", text.getBytes(StandardCharsets.UTF_16))
                .file("scripts/lib/b.lua", text.getBytes(StandardCharsets.ISO_8859_1))
                .file("scripts/lib/c.LUA", "\uFEFF" + text);
        expect(game, "a.lua:2:", "b.lua:2:", "c.LUA:2:");
    }

    /** The code begins on line 2. */
    private TestGame bat(String code) {
        return game.script("bat", "local Bat = entity { properties = { speed = 1 } }\n" + code + "return Bat\n");
    }
}
