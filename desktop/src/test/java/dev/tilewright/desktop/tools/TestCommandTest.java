package dev.tilewright.desktop.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.desktop.Call;
import java.nio.file.Path;
import javax.xml.parsers.DocumentBuilderFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Document;
import org.w3c.dom.Element;

class TestCommandTest {
    @TempDir
    Path folder;

    private TestGame game;

    @BeforeEach
    void writeGame() {
        game = new TestGame(folder)
                .objects("<object id='1' name='hero' type='walker'/>")
                .script("walker", """
                local Walker = entity {}
                function Walker:update() self.x = self.x + input:value("right") end
                function Walker:trip() error("ouch") end
                function Walker:nap() wait(0.5) self.rested = true end
                return Walker
                """);
    }

    private Call run(String tests, String... options) {
        game.file("scripts/tests/a.lua", tests);
        return Call.in(folder, ("test " + String.join(" ", options)).split(" "));
    }

    @Test
    void testsPressActionsAndAdvanceTicksEachInAFreshGame() {
        game.objects("assets/cave.tmx", "");
        Call call = run("""
                local runs = 0
                for _, name in ipairs { "first", "second" } do
                  test(name, function(t)
                    runs = runs + 1
                    t:equal({ runs, world.tick, world.state.seen, leaked }, { 1, 0 })
                    world.state.seen, leaked = true, true
                    t:hold("right", 10)
                    t:tick(5)
                    t:tap("right")
                    t:press("right", 0.5)
                    wait(1)
                    t:release("right")
                    t:equal({ world:find("hero").x, world.tick }, { 41, 76 })
                  end)
                end
                test("map and seed", { map = "assets/cave.tmx", seed = 7 }, function(t)
                  t:equal(world.map, "assets/cave.tmx")
                  local first = math.random()
                  math.randomseed(7)
                  t:equal(math.random(), first)
                  local walker = world:spawn("walker")
                  wait(walker:start("nap"))
                  t:truthy(walker.rested)
                  t:equal(t:waitUntil(function() return world.tick == 40 and "now" end), "now")
                  t:fails(function() walker:trip() end, "ouch")
                end)
                test("dialogue", function(t)
                  ui:say({ "a", "a" })
                  local question = ui:ask("Buy?", { "Yes", "No" })
                  t:equal(t:readDialogue("No"), { "a", "a", "Buy?" })
                  t:equal(question.result, "No")
                end)
                """);

        assertThat(call.out()).endsWith("4 passed, 0 failed" + System.lineSeparator());
        assertThat(call.status()).isZero();
    }

    @Test
    void aFailureShowsFileLineWantedAndGotAndTheRestStillRun() {
        Call call = run("""
                test("a", function(t) t:equal({ n = { 1, 2 } }, { n = { 1, 3 } }, "list") end)
                test("b", function(t) t:near(1.5, 1, 0.1) end)
                test("c", function(t) t:above(1, 1) end)
                test("d", function(t) t:below(nil, 1) end)
                test("e", function(t) t:truthy(nil) end)
                test("f", function(t) t:falsy(world:find("hero")) end)
                test("g", function(t) t:fails(function() end) end)
                test("h", function(t) t:waitUntil(function() return false end, 1) end)
                test("i", function(t) t:press("rigth") end)
                test("j", function(t) t.equal(1) end)
                test("k", { timeout = 1 }, function(t) while true do t:tick() end end)
                test("l", function(t) world:find("hero"):after(0, "trip") t:tick(2) end)
                test("m", function(t) assert(1 == 2, "plain") end)
                test("n", function(t) coroutine.wrap(function() t:tick() end)() end)
                test("o", function(t) t:equal(world:spawn("walker"), world:spawn("walker")) end)
                test("p", function(t) end)
                """);

        assertThat(call.out())
                .contains(
                        "a.lua:1: error: list: wanted { n = { 1, 3 } }, got { n = { 1, 2 } }; at .n[2] wanted 3, got 2",
                        "a.lua:2: error: wanted 1 ± 0.1, got 1.5 [test-failed]",
                        "a.lua:3: error: wanted more than 1, got 1",
                        "a.lua:4: error: wanted less than 1, got nil",
                        "a.lua:5: error: wanted a true value, got nil",
                        "a.lua:6: error: wanted false or nil, got walker",
                        "a.lua:7: error: wanted an error, got none",
                        "a.lua:8: error: wanted the condition to come true within 1 seconds",
                        "a.lua:9: error: there is no action \"rigth\"; did you mean \"right\"?",
                        "a.lua:10: error: write t:equal(...), with a colon",
                        "a.lua:11: error: the test takes more than its timeout of 1 seconds",
                        "scripts/entities/walker.lua:3: error:",
                        "a.lua:13: error: plain",
                        "a.lua:14: error: only the test itself can run ticks",
                        "1 passed, 15 failed")
                .doesNotContain("(testing)");
        assertThat(call.status()).isEqualTo(1);
    }

    @Test
    void aFileOrAGameThatDoesNotLoadFails() {
        game.script("bat", "local = 1").file("scripts/tests/b.lua", "test('x', { map = 'assets/strat.tmx' }, print)");
        game.file("scripts/tests/c.lua", "test('fine', function() end)");
        Call call = run("\ntest(");

        assertThat(call.out())
                .contains(
                        "a.lua:2: error", "b.lua:1: error: there is no map", "bat.lua:1: error", "1 passed, 3 failed");
    }

    @Test
    void theReportIsXmlWhateverTestsPrint() throws Exception {
        Call call = run("""
                test('<é> & "q"', function(t) print("\\0\\27]]>") t:equal("a", "b") end)
                test("fine q", function() end)
                test("left out", function() end)
                """, "--junit", "out/report.xml", "--only", "Q");

        Document report = DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("out/report.xml").toFile());
        assertThat(call.status()).isEqualTo(1);
        assertThat(report.getDocumentElement().getAttribute("tests")).isEqualTo("2");
        assertThat(report.getDocumentElement().getAttribute("failures")).isEqualTo("1");
        assertThat(((Element) report.getElementsByTagName("testcase").item(0)).getAttribute("name"))
                .isEqualTo("<é> & \"q\"");
        assertThat(report.getElementsByTagName("failure").item(0).getTextContent())
                .contains("a.lua:1", "wanted \"b\", got \"a\"");
        assertThat(Call.in(folder, "test", "--only", "nothing").status()).isEqualTo(2);
    }
}
