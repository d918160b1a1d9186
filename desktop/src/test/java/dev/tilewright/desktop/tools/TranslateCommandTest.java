package dev.tilewright.desktop.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.desktop.Call;
import dev.tilewright.world.data.DataFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TranslateCommandTest {
    @TempDir
    Path folder;

    private TestGame game;

    @BeforeEach
    void makeGame() {
        game = new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2', title = 'Pies' }")
                .file("assets/a.yarn", "title: Start\n---\nMara: \"Hi\", {$name}. #line:1\n-> Bye\n-> {$name}\n===")
                .file("assets/items.csv", "id,label\npie,Hot pie")
                .file("scripts/java/Bell.java", """
                        class Bell { void ring(dev.tilewright.world.ui.Ui ui) { ui.ask("Ring?", java.util.List.of()); } }
                        """)
                .script("mara", """
                        local items = require("tilewright.data").read("assets/items.csv")
                        local Mara = entity { properties = { greeting = "" } }
                        function Mara:talk()
                          ui:ask({ "Cold.", "Lost?" }, { "Yes", "No" }, { speaker = "Trader" })
                          ui:say(self.greeting)
                          ui:toast(items[1].label)
                          ui:open { title = "Shop", "Pick one", { "row", { "choice", options = { "Easy" } }, "Or leave" } }
                          print("not shown", { "button", text = "Buy" })
                          print({ "panel", gap = 0, { "row", "Before a call", self:grid() } })
                          print({ "label", text = function() return "Returned" end, tooltip = "#ff8800" })
                        end
                        return Mara
                        """)
                .objects("""
                        <object id="1" type="mara"><properties><property name="greeting" value="Howdy"/></properties></object>
                        <object id="2" type="sign"><properties><property name="text">North

                        South</property></properties></object>
                        """);
    }

    @Test
    void itGathersEachSideOfAnOrAndNoNameOfAPlace() throws IOException {
        game.file(
                        "scripts/game.lua",
                        "return { engine = '0.2', input = { cheat = { 'c' } }, ui = { hiddenActions = { 'cheat' } } }")
                .script("guide", """
                        local Guide = entity {}
                        local function place(type, x, values) world:spawn(type, values) end
                        function Guide:talk(hour, item)
                          ui:say(hour < 12 and "Morning" or hour < 18 and "Afternoon" or "Evening")
                          local bye = hour > 22 and "Sleep well" or nil
                          ui:say(bye)
                          ui:toast(item.name or "Nothing")
                          ui:say(self.mood == "cross" and "Go away" or self.reply)
                          self.reply, self.stock = "Come in", { name = "Plum" }
                          place("arrival", 3, { name = "landing" })
                          world:spawn("guide", { name = "second guide" })
                        end
                        return Guide
                        """);
        assertThat(Call.in(folder, "translate", "--add", "de").status()).isZero();
        Map<?, ?> written = (Map<?, ?>) DataFiles.fromJson(Files.readString(folder.resolve("assets/lang/de.json")));
        assertThat(List.<Object>copyOf(written.keySet()))
                .contains("Morning", "Afternoon", "Evening", "Sleep well", "Nothing", "Go away", "Come in", "Plum")
                .doesNotContain("cross", "landing", "second guide", "Cheat");
    }

    @Test
    void itGathersEveryKindOfText() throws IOException {
        assertThat(Call.in(folder, "translate", "--add", "de").status()).isZero();
        Map<?, ?> written = (Map<?, ?>) DataFiles.fromJson(Files.readString(folder.resolve("assets/lang/de.json")));
        assertThat(List.<Object>copyOf(written.keySet()))
                .startsWith("Pies", "Mara", "\"Hi\", {$name}.", "Bye", "Cold.", "Lost?", "Yes", "No")
                .contains(
                        "Trader",
                        "Shop",
                        "Pick one",
                        "Easy",
                        "Or leave",
                        "Buy",
                        "Before a call",
                        "Returned",
                        "Ring?",
                        "Howdy",
                        "North",
                        "South",
                        "Hot pie",
                        "New game")
                .doesNotContain("not shown", "pie", "button", "row", "{$name}", "#ff8800");
    }

    @Test
    void itKeepsWhatIsThereAndReportsWhatIsMissing() throws IOException {
        String old = "{\r\n  // greetings\r\n  \"Gone\": \"Weg {x}\",\r\n  \"Bye\": \"Tschüss\" // informal\r\n}\r\n";
        game.file("assets/lang/de.json", old).file("assets/lang/de-AT.json", "{}");
        Call check = Call.in(folder, "translate", "--check");
        assertThat(check.status()).isEqualTo(1);
        assertThat(check.out())
                .contains("assets/a.yarn:3: assets/lang/de.json lacks \"Mara\"", "not found in the game: \"Gone\"")
                .doesNotContain("\"Bye\"");
        assertThat(check.err()).contains("de.json:3: warning: the translation has {x}");
        Path file = folder.resolve("assets/lang/de.json");
        assertThat(Files.readString(file)).isEqualTo(old);

        Call.in(folder, "translate");
        String updated = Files.readString(file);
        assertThat(updated).startsWith(old.replace("ss\" //", "ss\", //").replace("}\r\n", "  \"Pies\": \"\",\r\n"));
        assertThat(Call.in(folder, "translate").out()).doesNotContain("added");
        game.file("assets/lang/de.json", updated.replace(": \"\"", ": \"x\""));
        assertThat(Call.in(folder, "translate", "--check").status()).isZero();
    }

    @Test
    void aFileWithAMistakeIsLeftAlone() {
        game.file("assets/lang/de.json", "{ \"a\" \"b\" }");
        assertThat(Call.in(folder, "translate").status()).isEqualTo(1);
        assertThat(folder.resolve("assets/lang/de.json")).hasContent("{ \"a\" \"b\" }");
        assertThat(Call.in(folder, "translate", "--add", "../x").status()).isEqualTo(2);
    }

    @Test
    void aGamesTestReadsAStory() {
        game.file("assets/a.yarn", """
                        title: Start
                        ---
                        Mara: [b]Hi[/b].
                        <<wait 1>>
                        -> Stay
                            <<jump Start>>
                        -> Go
                            Sure?
                            -> No
                            -> Yes
                                Bye.
                        ===
                        """).file("scripts/tests/talk.lua", """
                        test("a story", function(t)
                          ui:story("assets/a.yarn", "Start")
                          t:equal(t:readDialogue({ "Stay", "Go", "Yes" }), { "Hi.", "Hi.", "Sure?", "Bye." })
                          ui:story("assets/a.yarn", "Start")
                          t:equal(t:readDialogue("Go"), { "Hi.", "Sure?" })
                        end)
                        """);
        Call call = Call.in(folder, "test");
        assertThat(call.status()).as(call.out() + call.err()).isZero();
    }
}
