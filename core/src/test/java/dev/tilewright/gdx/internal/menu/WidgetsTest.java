package dev.tilewright.gdx.internal.menu;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.tiled.Box;
import dev.tilewright.world.internal.input.InputFrame;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Layout, focus and input, with no window. */
@ExtendWith(Desk.Scene2d.class)
class WidgetsTest {
    private static final String BAG = """
            self.bag = { { name = "Hoe", tooltip = "Digs" }, { name = "Kale" } }
            ui:open { pause = true, onClose = function() for i = 1, 9 do io.write(self.bag[i] and self.bag[i].name or "-") end print() end,
              { "grid", id = "top", items = self.bag, slots = 3, drag = true, image = "a.png" },
              { "grid", id = "bag", items = self.bag, first = 4, slots = 6, columns = 3, drag = true, image = "a.png" } }""";

    private TestGame files;

    @BeforeEach
    void write(@TempDir Path folder) {
        files = new TestGame(folder).objects("<object id='1' type='hero'/>");
        settings("");
    }

    @Test
    void theFocusMovesByDirectionAndSkipsWhatIsHidden() {
        Desk desk = desk("""
                local function key(name, visible) return { "button", text = name, visible = visible, onClick = function() print(name) end } end
                ui:open { { "row", key "a", key "b" }, key("hidden", false), { "row", key "c", key "d" } }""");
        desk.tap("right enter pad:stick-down pad:a a space down e tab enter");
        assertThat(files.printed).containsExactly("b", "d", "c", "a", "b");
        assertThat(desk.tap("pad:b").game.ui().screen()).isNull();
    }

    @Test
    void onlyWhatTheWidgetsHaveNoUseForGoesOnToTheTick() {
        Desk desk = desk("ui:open { closeOn = 'bag', { 'label', text = 'Hi' } }");
        assertThat(Stream.of("down", "enter", "mouse:left", "q", "i").map(desk::hold))
                .containsExactly(true, true, true, false, true);
        assertThat(desk.frame().game.ui().screen()).isNull();
        assertThat(desk.hold("enter")).isFalse();
    }

    @Test
    void aLongListScrollsByHeldKeysAndTheWheelAndAsksOnlyAboutRowsInSight() {
        Desk desk = desk("""
                local items = {}
                for i = 1, 10000 do items[i] = "Row " .. i end
                ui:open { "list", pause = true, items = items, rows = 6, onClick = print,
                  detail = function(_, i) if i > 100 and i < 9990 then error("asked about " .. i) end end }""");
        desk.hold("down");
        desk.frames(28).release("down");
        assertThat(desk.tap("enter").written).hasSize(6).containsKey("Row 12").doesNotContainKey("Row 1");
        desk.tap("end").point("Row 9999").tap("mouse:wheel-up mouse:left");
        assertThat(files.printed).containsExactly("Row 12\t12", "Row 9997\t9997");
        assertThat(desk.game.problems().all()).isEmpty();
    }

    @Test
    void itemsAreDraggedByThePointerAndCarriedByThePad() {
        Desk desk = desk(BAG);
        assertThat(desk.point("top:1").frames(10).written).containsKey("Hoe\nDigs");
        desk.hold("mouse:left");
        desk.point("bag:5").frame().release("mouse:left");
        desk.frame().tap("pad:up pad:a pad:down pad:b pad:up pad:y pad:down pad:down pad:right pad:y pad:b");
        assertThat(files.printed).containsExactly("----Hoe---Kale");
    }

    @Test
    void aRecordingPlaysTheSameWithNoWindow() {
        Desk desk = desk(BAG);
        desk.tap("enter down enter escape");
        Game again = files.start();
        desk.recorded.forEach(frame -> again.tick(InputFrame.decode(frame.encode())));
        assertThat(files.printed).containsExactly("-Kale-Hoe-----", "-Kale-Hoe-----");
        assertThat(again.hash()).isEqualTo(desk.game.hash());
    }

    @Test
    void aFieldIsEditedWithASelectionAndTheKeyThatLedToItTypesNothing() {
        Desk desk = desk("ui:open { { 'button', text = 'x' }, { 'field', maxLength = 8, onSubmit = print } }");
        desk.hold("s");
        desk.type("s").release("s");
        desk.type("abba").tap("left").type("é").hold("lshift");
        desk.tap("home right").release("lshift");
        desk.type("123456789").tap("enter end backspace w space enter");
        assertThat(files.printed).containsExactly("a123456a", "a123456");
    }

    @Test
    void aPadTypesOnTheKeyboardOnScreen() {
        Desk desk = desk("self:start(function() print(wait(ui:prompt('Name?'))) end)");
        desk.tap("pad:a pad:a pad:right pad:a pad:a pad:a pad:x pad:left pad:a")
                .point("OK")
                .tap("pad:a");
        assertThat(files.printed).containsExactly("Abba");
        assertThat(desk.layers.active()).isNull();
    }

    @Test
    void slidersChoicesAndTabsFollowPressesThatComeFasterThanTicks() {
        Desk desk = desk("""
                ui:open { "tabs", { title = "A", { "slider", id = "s", max = 10, step = 1, onChange = print },
                  { "choice", options = { "x", "y", "z" }, onChange = print } }, { title = "B", { "toggle", onChange = print } } }""");
        Stream.of("right", "right", "down", "left", "left").forEach(desk::hold);
        desk.release("left");
        desk.frame().point("s").tap("mouse:left pad:r1 pad:a");
        assertThat(files.printed).containsExactly("1", "2", "z", "y", "5", "true");
    }

    @Test
    void aHudTakesOnlyTheClicksThatLandOnIt() {
        Desk desk = desk(
                "ui:hud { { 'label', text = 'Day 1' }, { 'button', anchor = 'bottom-right', text = 'Nap', onClick = function() print('nap') end } }");
        assertThat(desk.written.get("Nap").x()).isGreaterThan(Desk.WIDTH - 30);
        assertThat(desk.point("Day 1").hold("mouse:left")).isFalse();
        assertThat(desk.hold("enter")).isFalse();
        desk.point("Nap").tap("mouse:left");
        assertThat(files.printed).containsExactly("nap");
    }

    @Test
    void aLongTranslationStaysInTheViewAndARightToLeftOneIsMirrored() {
        String wordy = "word ".repeat(12);
        files.file(
                "assets/lang/he.json",
                "{ \"Yes\": \"" + wordy + "1\", \"No\": \"" + wordy + "2\", \"Text\": \"" + wordy.repeat(4) + "\" }");
        Desk desk = desk(
                "ui:open { { 'label', text = 'Text' }, { 'row', { 'button', text = 'Yes' }, { 'button', text = 'No', onClick = print } } }");
        assertThat(desk.written.get("Yes").x())
                .isLessThan(desk.written.get("No").x());
        desk.game.ui().translations().choose("he");
        desk.layers.host().remeasure();
        assertThat(desk.frame().written.values())
                .hasSize(3)
                .allMatch(box ->
                        box.x() >= 0 && box.right() <= Desk.WIDTH && box.y() >= 0 && box.bottom() <= Desk.HEIGHT);
        assertThat(desk.written.get(wordy + "1").x())
                .isGreaterThan(desk.written.get(wordy + "2").right());
        desk.tap("left enter");
        assertThat(files.printed).hasSize(1);
    }

    @Test
    void aTextThatCannotBeMadeToFitIsCutShort() {
        Desk desk = desk("ui:open { 'button', width = 28, text = 'Supercalifragilistic' }");
        assertThat(desk.written).containsOnlyKeys("Supercali…");
    }

    @Test
    void aScreenTallerThanTheViewScrollsToItsFocus() {
        Desk desk = desk("local s = {} for i = 1, 40 do s[i] = { 'button', text = 'B' .. i } end ui:open(s)");
        assertThat(desk.written).containsKey("B1").doesNotContainKey("B40");
        assertThat(desk.tap("up").written).containsKey("B40").doesNotContainKey("B1");
    }

    @Test
    void aBrokenFunctionIsReportedOnceAndTheRestShows() {
        Desk desk = desk("""
                ui:hud { { "label", text = function() world.state.x = 1 end }, { "label", text = function() return {} end },
                  { "label", text = "Fine", style = "dangr" } }""");
        assertThat(desk.frames(3).written).containsKey("Fine");
        assertThat(TestGame.problems(desk.game))
                .satisfiesExactlyInAnyOrder(
                        problem -> assertThat(problem).contains("hero.lua:2", "cannot change the game"),
                        problem -> assertThat(problem).contains("hero.lua:2", "text must be text, but is a table"),
                        problem -> assertThat(problem).contains("no style \"dangr\""));
    }

    @Test
    void tabsKeepTheirSizeAndOnlyAnAnimatedScreenIsAskedWhilePaused() {
        for (boolean animated : List.of(false, true)) {
            Desk desk = desk("ui:open { 'tabs', pause = true, animated = " + animated + """
                    , { title = "A", { "label", text = function() return world.tick end } },
                      { title = "B", { "space", width = 200, height = 99 }, { "button" } } }""");
            Box first = desk.written.get("A");
            assertThat(desk.frames(5).written).containsKey(animated ? "6" : "1");
            assertThat(desk.tap("pad:r1").written).containsOnlyKeys("A", "B").containsEntry("A", first);
        }
    }

    @Test
    void aHudThatIsTooMuchToDrawIsReportedAndTheOthersShow() {
        Desk desk = desk("""
                ui:hud { "label", text = "Before" }
                local grids, sheets = {}, {}
                for i = 1, 300 do
                  grids[i] = { "grid", slots = 4096, columns = 64, rows = 64 }
                  sheets[i] = { "space", anchor = "fill", background = "#01000000" }
                end
                ui:hud(grids) ui:hud(sheets) ui:hud { "label", text = "After" }""");
        assertThat(desk.frames(2).written).containsOnlyKeys("Before", "After");
        assertThat(TestGame.problems(desk.game))
                .hasSize(2)
                .allMatch(problem -> problem.contains("hero.lua") && problem.contains("not drawn"));
    }

    @Test
    void aThemeStylesWidgetsAndMenusAlike() {
        settings("ui = { styles = { button = { size = 20, sound = 'tap.wav' }, big = { size = 30, colour = 1 } } }");
        Desk desk = desk("ui:open { { 'button', text = 'a' }, { style = 'big', { 'label', text = 'b' } } }");
        assertThat(List.of(desk.written.get("a").height(), desk.written.get("b").height()))
                .containsExactly(20.0, 30.0);
        desk.layers.open(new Menu("M").button("c", () -> {}));
        assertThat(desk.tap("enter").written.get("c").height()).isEqualTo(20);
        assertThat(desk.sounds).containsExactly("tap.wav");
        assertThat(TestGame.problems(desk.game))
                .singleElement()
                .asString()
                .contains("game.lua:1", "did you mean \"color\"");
    }

    @Test
    void aGamesOwnOptionsAreInTheMenuAndGoThroughATick() {
        Desk desk = desk("ui:options { 'toggle', text = 'Hints', onChange = print }");
        desk.layers.open(new Menu(Menu.MenuKind.OPTIONS, "Options")
                .note("Note")
                .button("First", () -> {})
                .gameOptions());
        desk.tap("down enter backspace");
        assertThat(files.printed).containsExactly("true");
        assertThat(desk.recorded).anyMatch(frame -> !frame.events().isEmpty());
        assertThat(desk.layers.menu()).isNull();
    }

    @Test
    void aPromptForAButtonTakesAnyOrGivesUp() {
        Desk desk = desk("");
        desk.layers.open(new Menu("Jump").capturing(files.printed::add));
        desk.tap("pad:b").layers.open(new Menu("Jump").capturing(files.printed::add));
        assertThat(desk.frames(130).layers.menu()).isNull();
        assertThat(files.printed).containsExactly("pad:b");
    }

    @Test
    void anyOfManyChoicesIsReachedByThePointer() {
        settings("ui = { speed = 0 }");
        Desk desk = desk(
                "local all = {} for i = 1, 500 do all[i] = 'C' .. i end self:start(function() print(wait(ui:ask('Q', all))) end)");
        desk.frame().point("C2").tap("mouse:wheel-down ".repeat(20).strip()).point("C62");
        desk.game.controls().tap("click");
        desk.frame();
        assertThat(files.printed).containsExactly("C62");
    }

    private void settings(String more) {
        files.file(
                "scripts/game.lua",
                "return { engine = '0.2', width = 320, height = 180, input = { bag = { 'i' } }, " + more + " }");
    }

    private Desk desk(String init) {
        return new Desk(files.script("hero", "local T = entity {} function T:init()\n" + init + "\nend return T")
                .start());
    }
}
