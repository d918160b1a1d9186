package dev.tilewright.desktop.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.Main;
import dev.tilewright.game.Game;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What would go wrong in play is said beforehand, once, and in plain words. */
class PlainMessagesTest {
    @TempDir
    Path folder;

    private TestGame files;

    @BeforeEach
    void writeGame() {
        files = new TestGame(folder);
    }

    @Test
    void checkOpensTheFilesThatPlayWould() throws IOException {
        byte[] picture = Files.readAllBytes(Path.of("../assets/icon.png"));
        files.file("scripts/game.lua", "return { font = 'assets/letters' }")
                .file("assets/letters", "no font")
                .file("assets/cut.png", Arrays.copyOf(picture, 60))
                .file("assets/whole.png", picture)
                .file("assets/unused.png", "nobody names it")
                .file("assets/song.ogg", "no sound")
                .file("assets/land.world", "{ \"maps\": [")
                .script("bat", "return entity { properties = { a = 'assets/cut.png', b = 'assets/whole.png' } }")
                .map(
                        "assets/start.tmx",
                        "<properties><property name='music' type='file' value='song.ogg'/></properties>");

        Call check = Call.in(folder, "check", ".");

        assertThat(check.err().lines())
                .satisfiesExactly(
                        line -> assertThat(line).contains("assets/cut.png", "[bad-picture]"),
                        line -> assertThat(line).contains("assets/land.world", "[broken-map]"),
                        line -> assertThat(line).contains("assets/letters", "[bad-font]"),
                        line -> assertThat(line).contains("assets/song.ogg", "[bad-sound]"));
        assertThat(check.status()).isEqualTo(1);
    }

    @Test
    void theObjectsOfAnUnknownTypeAreOneLineAndHideNothingElse() {
        StringBuilder objects = new StringBuilder();
        for (int id = 1; id <= 10_010; id++) {
            objects.append("<object id='" + id + "' type='" + (id <= 3 ? "elm" : "oak") + "'/>\n");
        }
        files.objects(objects.toString()).script("bat", "local Bat = entity {} function Bat:udpate() end return Bat");

        Call check = Call.in(folder, "check", ".");

        assertThat(check.err())
                .contains("\"elm\"; no script in scripts/entities has that name (3 objects)", "udpate")
                .hasLineCount(4);
        assertThat(Call.in(folder, "check", ".", "--json").out()).contains("object 2 has");
    }

    @Test
    void aChoiceOfModsThatCannotBeKeptNamesNoException() throws Exception {
        files.file("mods/m/mod.lua", "return {}").file("data", "a file where the folder should be");

        Call off = Call.apart(Main.class, folder, Map.of(), "mods", ".", "--off", "m");

        assertThat(off.err()).contains("the choice of mods cannot be kept: ").doesNotContain("Exception");
        assertThat(off.status()).isEqualTo(1);
    }

    @Test
    void anActionThatTheGameLacksIsNamed() {
        Game game = files.start();
        game.controls().press("2:right");
        game.controls().press("rihgt");

        assertThat(TestGame.problems(game)).singleElement().asString().contains("did you mean \"right\"?");
    }

    @Test
    void goTakesNoPosition() {
        files.objects("<object id='1' type='bat'/>")
                .script("bat", "local Bat = entity {}\nfunction Bat:init() world:go('assets/start.tmx', 10, 10) end");

        assertThat(TestGame.problems(files.start())).singleElement().asString().contains("bat.lua:2", "not a position");
        assertThat(Call.in(folder, "check", ".").err()).contains("bat.lua:2", "not a position");
    }

    @Test
    void fieldsThatLdtkExportsAsNotSetKeepTheirDefaults() {
        files.script("crab", "return entity { properties = { health = 3, shy = false, range = 40 } }")
                .objects("""
                        <object name="crab" type="Crab"><properties><property name="health" type="int" value="null"/>
                        <property name="shy" type="bool" value="null"/><property name="range" value="null"/>
                        </properties></object>""");
        Game game = files.start();

        assertThat(TestGame.problems(game)).isEmpty();
        assertThat(game.world().find("crab").properties())
                .isEqualTo(Map.of("health", 3.0, "shy", false, "range", 40.0));
    }
}
