package dev.tilewright.world.widget;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.TestGame;
import dev.tilewright.check.internal.testing.TestResult;
import dev.tilewright.check.internal.testing.TestRunner;
import dev.tilewright.game.Game;
import dev.tilewright.world.input.Controls;
import dev.tilewright.world.internal.input.InputFrame;
import dev.tilewright.world.internal.input.UiEvent;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Screens with no window, worked as a game's own tests work them. */
class ScreensTest {
    private TestGame files;

    @BeforeEach
    void write(@TempDir Path folder) {
        files = new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2', input = { bag = { 'i' }, sort = { 'q' } } }")
                .objects("<object id='1' type='hero' name='hero'/>");
        hero("");
    }

    @Test
    void aScreenHoldsTheWorldAndItsTaskUntilItCloses() {
        hero("""
                function T:init() self:start("shop") end
                function T:update() if input:down("action") or input:down("pause") then error("the press came through") end end
                function T:shop()
                  world.state.left = wait(ui:open { pause = true, { "label", text = "Seeds" },
                    { "button", text = "Buy", onClick = function() world.state.seeds = (world.state.seeds or 0) + 1 end },
                    { "button", text = "Leave", close = true } })
                end""");
        passes("""
                t:click("Buy") t:tap("action") t:tick(5)
                t:equal({ world.state.seeds, world.time }, { 2, 0 })
                t:equal(t:readScreen(), { "Seeds", "Buy", "Leave" })
                t:fails(function() t:click("Sell") end, 'got "Buy", "Leave"')
                t:tap("down") t:tap("action")
                t:equal({ world.state.left, ui.screen }, { "Leave" })""");
    }

    @Test
    void aPromptTakesCharactersInOrderAndKeepsThemText() {
        hero("""
                function T:ask()
                  self.answer = wait(ui:prompt("Your name, {who}?", { maxLength = 12, values = { who = "you" } })) or "nobody"
                  ui:say("Hi [b]{name}[/b]", { values = { name = self.answer } })
                end""");
        passes("""
                hero:start("ask")
                t:equal(t:readScreen(), { "Your name, you?", "OK" })
                t:type("abbx\\b") t:type("a[i]é😀{name}\\n")
                t:equal(t:readDialogue(), { "Hi abba[i]é😀{na" })
                for answer, confirm in pairs { a = "action", nobody = "pause", b = "OK" } do
                  hero:start("ask") t:type(answer)
                  if confirm == "OK" then t:click("OK") else t:tap(confirm) end
                  t:equal(t:readDialogue(), { "Hi " .. answer })
                end""");
    }

    @Test
    void widgetsShowValuesThatChange() {
        passes("""
                local s = world.state
                s.gold, s.name = 3, "[b]x"
                local screen = ui:open { values = s, "column", "{gold} for [i]{name}[/i]",
                  { "label", text = function() return s.name end }, s.nothing, false,
                  { "button", id = "buy", text = "Buy", enabled = function() return s.gold > 2 end, onClick = function() s.gold = 0 end },
                  { "label", text = "Poor", visible = function() return s.gold == 0 end } }
                t:equal(t:readScreen(), { "3 for [b]x", "[b]x", "Buy" })
                t:click("Buy")
                t:fails(function() t:click("Buy") end, "disabled")
                screen:set("buy", { text = "Sold out" })
                t:equal(t:readScreen(), { "0 for [b]x", "[b]x", "Sold out", "Poor" })""");
    }

    @Test
    void togglesSlidersChoicesAndTabsKeepTheirValues() {
        passes("""
                local s, heard = world.state, {}
                local function hear(value) heard[#heard + 1] = value end
                local screen = ui:open { "tabs", id = "tabs", onClose = hear, closeOn = "bag", onAction = hear,
                  { title = "Play", { "toggle", text = "Hints", bind = { s, "hints" }, value = true, onChange = hear },
                    { "choice", id = "level", text = "Level", options = { "Easy", "Hard" } } },
                  { title = "Sound", { "slider", id = "loud", text = "Loud", onChange = hear } } }
                t:click("Hints") t:click("Level")
                t:fails(function() t:set("Loud", 1) end, "wanted a widget")
                t:click("Sound") t:set("Loud", 0.33) t:click("Loud") t:tap("right")
                t:equal({ s.hints, screen:value("loud"), screen:value("tabs") }, { false, 0.4, 2 })
                t:equal(screen:value("level"), "Hard")
                t:tap("sort") t:tap("bag")
                t:equal({ heard, screen.done }, { { false, 0.3, 0.4, "sort" }, true })""");
    }

    @Test
    void itemsAreClickedAndDraggedBetweenSlots() {
        passes("""
                local bag = { { name = "Hoe" }, { name = "Seed", count = 2 }, [12] = { name = "Seed", count = 3 } }
                local function stack(from, i, to, j)
                  if to[j] and to[j].name == from[i].name then to[j].count, from[i] = to[j].count + from[i].count, nil return true end
                end
                ui:open { { "grid", id = "bar", items = bag, slots = 10, drag = true, onDrop = stack, bind = { hero, "held" } },
                  { "grid", id = "bag", items = bag, first = 11, slots = 20, drag = true },
                  { "list", items = { { name = "Pie", price = 4 } }, onClick = function(item, i) hero.paid = item.price + i end,
                    { "label", text = "{name}" }, { "button", text = "{price}g", onAltClick = function(item) hero.seen = item.name end } } }
                t:drag("Hoe", "bag:30") t:drag("bag:12", "Seed") t:click("bar:2") t:click("Pie") t:altClick("4g")
                t:equal(bag, { [2] = { name = "Seed", count = 5 }, [30] = { name = "Hoe" } })
                t:equal({ hero.held, hero.paid, hero.seen }, { 2, 5, "Pie" })""");
    }

    @Test
    void aHudLeavesTheInputAloneAndGoesWithItsEntity() {
        hero("""
                function T:init() self.bar = ui:hud { { "button", text = "Nap", onClick = function() self.naps = 1 end } } end
                function T:update() self.moved = input:down("right") end""");
        passes("""
                t:press("right") t:click("Nap")
                t:equal({ hero.naps, hero.moved, ui.screen }, { 1, true })
                hero:remove() t:tick()
                t:truthy(hero.bar.done)""");
    }

    @Test
    void mistakesNameTheWidgetAndWhatWasMeant() {
        passes("""
                local function refused(description, words) t:fails(function() ui:open(description) end, words) end
                refused({ { "buton" } }, 'did you mean "button"')
                refused({ { "row", { "button", text = "Buy", onclick = print } } }, 'in row > button "Buy": a button has no property "onclick"; did you mean "onClick"')
                refused({ { "label", width = "wide" } }, "width must be a number")
                refused({ { "label", pause = true } }, "only the whole screen")
                refused({ closeOn = "bga" }, 'did you mean "bag"')
                local loop = {}
                loop[1] = loop
                refused(loop, "up to 32 inside one another")
                local many = {}
                for i = 1, 2000 do many[i] = { "space" } end
                for _ = 1, 9 do ui:open(many) t:tick() end
                refused(many, "more than 20000 widgets")
                t:fails(function() for _ = 1, 1000 do ui:open {} end end, "open already")""");
    }

    @Test
    void aFailingHandlerCostsItsClickAndLetsThePlayerOut() {
        hero("""
                function T:init() ui:open { pause = true, closable = false, { "button", text = "Go", onClick = function() error("oops") end } } end
                function T:update() print("alive") end""");
        Game game = files.start();
        game.controls().tap("pause");
        game.tick();
        game.controls().click("Go");
        TestGame.run(game, 2);
        assertThat(TestGame.problems(game)).singleElement().asString().contains("hero.lua:2", "oops");
        game.controls().tap("pause");
        game.tick();
        assertThat(files.printed).containsExactly("alive");
    }

    @Test
    void aScreenThatAMethodDescribesIsSavedWithItsValues() {
        files.file("scripts/game.lua", "return {}");
        hero("""
                function T:init() ui:open(self, "form", "Name") end
                function T:form(title) return { { "field", text = title, onSubmit = print } } end""");
        Game game = files.start();
        game.controls().type("An");
        game.tick();
        game.save(files.folder.resolve("a.save"));
        Game loaded = files.setup().load(files.folder.resolve("a.save"));
        loaded.controls().type("n\n");
        loaded.tick();
        assertThat(files.printed).singleElement().asString().startsWith("Ann");
    }

    @Test
    void aTaskHearsItsAnswersOverAScreenThatPauses() {
        hero("""
                function T:shop() wait(ui:open { pause = true, { "button", text = "Sell", onClick = function() self:start("sell") end } }) end
                function T:sell() if wait(ui:ask("Sure?", { "No", "Yes" })) == "Yes" then self.sold = wait(ui:prompt("How many?")) end end""");
        files.file("assets/a.yarn", "title: Start\n---\nLook.\n<<shop>>\nBye.\n===\n");
        passes("""
                ui:story("assets/a.yarn", "Start", { entity = hero })
                t:equal(t:readDialogue(), { "Look." })
                t:click("Sell") t:click("Yes") t:type("3\\n")
                t:equal({ hero.sold, t:readScreen() }, { "3", { "Sell" } })
                t:tap("pause")
                t:equal(t:readDialogue(), { "Bye." })""");
    }

    @Test
    void aScreenGoesOnFromASaveWithItsClosuresAndItsTask() {
        hero("""
                function T:init() self:start("shop") end
                function T:shop()
                  local bag = { "Hoe" }
                  local name = wait(ui:prompt("{what}?", { values = { what = "Name" } }))
                  wait(ui:open { pause = true, { "list", items = bag, color = "#f00", close = true, onClick = function(item) bag[2] = name .. item end } })
                  print(bag[2])
                end""");
        Game whole = files.start();
        Game resumed = files.start();
        for (Consumer<Controls> deed : List.<Consumer<Controls>>of(
                keys -> keys.type("A"), keys -> keys.type("n\n"), keys -> keys.click("Hoe"))) {
            resumed.save(files.folder.resolve("a.save"));
            resumed = files.setup().load(files.folder.resolve("a.save"));
            for (Game game : List.of(whole, resumed)) {
                deed.accept(game.controls());
                game.tick();
            }
            assertThat(resumed.hash()).isEqualTo(whole.hash());
        }
        assertThat(files.printed).containsExactly("AnHoe", "AnHoe");
        assertThat(resumed.problems().all()).isEmpty();
    }

    @Test
    void anOptionThatIsBoundToTheProfileLastsToTheNextGame() {
        hero(
                "function T:init() print(saves.profile.hints) ui:options { 'toggle', text = 'Hints', bind = { saves.profile, 'hints' } } end");
        Game game = files.setup().savesFolder(files.folder.resolve("data")).start();
        game.controls().click("Hints");
        TestGame.run(game, 120);
        files.setup().savesFolder(files.folder.resolve("data")).start();
        assertThat(files.printed).containsExactly("nil", "true");
    }

    @Test
    void javaDescribesTheSameWidgets() {
        record Crop(String name, int price) {}
        Game game = files.start();
        List<Object> heard = new ArrayList<>();
        Screen screen = game.ui()
                .open(Widget.column(
                        Widget.of("list")
                                .with("items", List.of(new Crop("Kale", 7)))
                                .with("detail", "{price}g")
                                .on("onClick", Crop.class, heard::add),
                        Widget.button("Done", () -> heard.add("done")).with("close", 3)));
        List.of("7g", "Done").forEach(game.controls()::click);
        game.tick();
        assertThat(heard).containsExactly(new Crop("Kale", 7), "done");
        assertThat(screen.result()).isEqualTo(3.0);
    }

    @Test
    void eventsComeBackFromARecordingAsTheyWere() {
        Game game = files.start();
        game.controls().send(new UiEvent(UiEvent.Type.CHANGE, 1, 2, 3, "-a, b+%\n#é"));
        game.controls().click("");
        InputFrame frame = game.controls().take();
        assertThat(InputFrame.decode(frame.encode())).isEqualTo(frame);
        assertThatThrownBy(() -> InputFrame.decode("#jump,1")).hasMessageContaining("not a piece of input");
    }

    private void hero(String methods) {
        files.script("hero", "local T = entity {}\n" + methods + "\nreturn T");
    }

    private void passes(String body) {
        files.file(
                "scripts/tests/ui.lua", "test('ui', function(t) local hero = world:find('hero')\n" + body + "\nend)");
        List<TestResult> results = new ArrayList<>();
        assertThat(new TestRunner(files::setup, name -> true, results::add).run())
                .isEmpty();
        assertThat(results).singleElement().satisfies(result -> assertThat(result.failures())
                .isEmpty());
    }
}
