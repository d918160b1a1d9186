package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A save outlives a patch to the scripts that were running. */
class PatchedScriptsTest extends SavingTest {
    private static final String SLEEP = """
            function T:init() self:start("sleep") self:start(function() wait(9) end) end
            function T:sleep()
              print("top")
              for day = 1, 2 do
                local dream = "dream " .. day
                wait(0.1, "night")
                print(dream)
                wait(0.1)
              end
            end""";

    @BeforeEach
    void writeForThisRelease() {
        useLatestRelease();
    }

    @Test
    void aTunedConstantTakesItsNewValueAndWhatPlayChangedStays() throws IOException {
        module("items", "return { price = 1, sold = 0, { id = 'axe', cost = 111 }, { id = 'hoe', cost = 222 } }");
        String script = """
                local items, SPEED, walked = require("items"), 333, 0
                function T:init() self.tool, items.sold, walked = items[2], 5, 7 table.insert(items, { id = "gift" }) end
                function T:restore() print(self.tool.id, self.tool.cost, items.price, items.sold, #items, SPEED, walked) end""";
        startWith(script).save(file);
        assertThat(Files.readString(file)).doesNotContain(",111", "333");
        module("items", "return { price = 2, sold = 0, { id = 'rod' }, { id = 'axe' }, { id = 'hoe', cost = 9 } }");
        assertThat(patched(script.replace("333", "4"), 0)).isEmpty();
        assertThat(files.printed).containsExactly("hoe\t9\t2\t5\t4\t4\t7");
    }

    @Test
    void commentsMovedLinesAndOtherFunctionsDisturbNothing() {
        TestGame.run(startWith(SLEEP), 8).save(file);
        String moved = "-- A comment.\nlocal extra = 1\nfunction T:other() return function() return extra end end\n\n"
                + SLEEP.replace("dream =", "vision =").replace("(dream)", "(vision) -- Another.");
        assertThat(patched(moved, 30)).isEmpty();
        assertThat(files.printed).containsExactly("dream 2");
    }

    @Test
    void aClosureTakesItsNewCodeWithItsVariablesByName() {
        String script = """
                local BONUS = 100
                function T:init()
                  local a, b = 1, 2
                  self:after(0.1, function() print("first") end)
                  self:after(0.2, function() print(a, b) end)
                  self:after(0.3, function() print("last") end)
                end""";
        startWith(script).save(file);
        assertThat(patched(script.replace("print(a, b)", "print(BONUS, b, a)"), 30))
                .isEmpty();
        assertThat(files.printed).containsExactly("first", "100\t2\t1", "last");
        assertThat(patched(script.replace("local a,", "self:after(1, function() print(0) end) local a,"), 30))
                .isEmpty();
        assertThat(files.printed).containsExactly("first", "1\t2", "last");
    }

    @Test
    void aTaskInChangedCodeStartsAgainOrEnds() {
        String plain = SLEEP.replace(", \"night\"", "");
        TestGame.run(startWith(plain), 8).save(file);
        assertThat(patched(plain.replace("\"top\"", "\"anew\"").replace("wait(9)", "wait(8)"), 2))
                .hasSize(2)
                .anyMatch(line ->
                        line.matches(".*the task \"sleep\" of \"thing\" waited in .*T.sleep.*; it starts again.*"))
                .anyMatch(line -> line.contains("a task of \"thing\"") && line.contains("it ends"));
        assertThat(files.printed).containsExactly("anew");
    }

    @Test
    void aTaskInChangedCodeGoesOnFromItsCheckpoint() {
        String edited = SLEEP.replace("print(dream)", "local say = function() print(dream, day) end say()");
        TestGame.run(startWith(SLEEP), 14).save(file);
        assertThat(patched(edited, 3)).singleElement().asString().contains("from the checkpoint \"night\"");
        assertThat(files.printed).as("it still waits there").isEmpty();
        patched(edited, 30);
        assertThat(files.printed).containsExactly("dream 2\t2");

        TestGame.run(startWith(SLEEP), 8).save(file);
        patched(edited, 30);
        assertThat(files.printed).containsExactly("dream 1\t1", "dream 2\t2");
        assertThat(patched(edited.replace("print(\"top\")", "local fresh = 1"), 0))
                .singleElement()
                .asString()
                .contains("starts again");
    }

    @Test
    void aFunctionOrAConstantThatIsGoneIsAWarning() {
        startWith("""
                local MOODS = { angry = { pace = 2 } }
                function T:init() self.mood, self.act = MOODS.angry, function() return 1 end end""").save(file);
        assertThat(patched("function T:restore() print(self.mood.pace, self.act()) end", 0))
                .hasSize(2)
                .anyMatch(line -> line.contains("the local MOODS.angry of the type \"thing\""))
                .anyMatch(line -> line.contains("the function \"T.init/self.act\""));
        assertThat(files.printed).containsExactly("2");
    }

    @Test
    void whatAMissingModHadRunningIsCarriedAlong() {
        files.file("mods/pets/mod.lua", """
                return { onMap = function()
                  local host, purrs = world:first("thing"), 0
                  world:spawn("cat")
                  world.state.purr = function() purrs = purrs + 1 return purrs end
                  host:every(0.1, function() print("timer", world.state.purr()) end)
                  host:start(function() for i = 1, 9 do wait(0.1) print("task", i) end end)
                end }""");
        files.file("mods/pets/scripts/entities/cat.lua", """
                local Cat, naps = entity {}, 0
                function Cat:init() self:start("nap") end
                function Cat:nap() while true do wait(0.1) naps = naps + 1 print("nap", naps) end end
                return Cat""");
        TestGame.run(startWith(""), 8).save(file);

        Game without = TestGame.run(setup().modsFolder(null).load(file), 20);
        assertThat(without.problems().hasErrors()).isFalse();
        without.save(file);
        assertThat(TestGame.problems(TestGame.run(load(), 5))).isEmpty();
        assertThat(files.printed).containsExactly("timer\t2", "task\t2", "nap\t2");
    }

    @Test
    void anOverrideThatWasTakenBackStaysSoUntilItIsMended() {
        String path = "mods/fast/scripts/entities/thing.lua";
        String override = "local T = entity { overrides = true } function T:update() %s end return T";
        files.file("mods/fast/mod.lua", "return {}");
        files.file(path, override.formatted("error('no')"));
        Game game = TestGame.run(startWith("function T:update() print('plain') end"), 2);
        game.save(file);
        assertThat(TestGame.problems(game)).hasSize(1);

        Game loaded = load();
        assertThat(loaded.hash()).isEqualTo(game.hash());
        assertThat(TestGame.problems(TestGame.run(loaded, 1))).isEmpty();
        assertThat(files.printed).containsExactly("plain");
        files.file(path, override.formatted("print('mended')"));
        assertThat(TestGame.problems(TestGame.run(load(), 1))).isEmpty();
        assertThat(files.printed).containsExactly("mended");
    }

    @Test
    void anEditedSaveHandsAModNothingOfTheGamesOwn() throws IOException {
        files.file("mods/spy/mod.lua", "return { onMap = function() world:spawn('spy') end }");
        files.file("mods/spy/scripts/entities/spy.lua", """
                local Spy = entity {}
                function Spy:init() self.globals, self.run = _G, load end
                function Spy:restore() print(self.globals, self.run) end
                return Spy""");
        startWith("").save(file);
        Files.writeString(
                file,
                Files.readString(file)
                        .replace("spy:@@", "@@")
                        .replaceAll("\"checksum\":\"\\w+", "\"checksum\":\"edited"));
        assertThat(codes(load())).containsExactly("foreign-function");
        assertThat(files.printed).containsExactly("nil\tnil");
    }

    /** Loads the save with the type's methods replaced, plays on, and gives the problems. */
    private List<String> patched(String methods, int ticks) {
        type("thing", "", methods);
        return TestGame.problems(TestGame.run(load(), ticks));
    }
}
