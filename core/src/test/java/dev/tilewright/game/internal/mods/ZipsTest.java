package dev.tilewright.game.internal.mods;

import static dev.tilewright.TestGame.problems;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.game.Game;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ZipsTest extends ModdedGame {
    private static final String OWL = "local Owl = entity {} function Owl:init() print(require('call')) end";

    @ParameterizedTest
    @CsvSource(textBlock = """
            owls.zip,         '',            /,  owls
            owls.ZIP,         owls/,         /,  owls
            owls.zip,         owls-main/,    /,  owls
            owls-1.2 (1).zip, owls/,         /,  owls
            owls2.zip,        owls/,         /,  owls2
            owls.zip,         mods/owls/,    /,  owls
            owls.zip,         ./,            /,  owls
            owls.zip,         Eulen für dich/, \\, owls
            """)
    void loadsZipsAsPeopleMakeThem(String name, String top, char slash, String id) {
        String[] entries = {
            top + "Mod.lua",
            "return {}",
            top + "Scripts/",
            "",
            top + "Scripts/Entities/Owl.LUA",
            OWL,
            top + "Scripts/Entities/._Owl.lua",
            "\0\5",
            top + "Scripts/lib/call.lua",
            "return 'hoot'",
            "__MACOSX/mod.lua",
            "\0\5",
            ".DS_Store",
            ""
        };
        for (int i = 0; i < entries.length; i += 2) {
            entries[i] = entries[i].replace('/', slash);
        }
        files.file("mods/" + name, zip(slash == '/' ? StandardCharsets.UTF_8 : Charset.forName("IBM437"), entries));
        place("owl");
        Game game = files.start();
        assertThat(problems(game)).isEmpty();
        assertThat(active(game)).containsExactly(id);
        assertThat(files.printed).containsExactly("hoot");
    }

    @Test
    void loadsAZipThatWasUnpackedIntoAFolderOfItsName() {
        files.file("mods/owls/owls/mod.lua", "return {}").file("mods/owls/__MACOSX/mod.lua", "");
        files.file("mods/owls.zip", zip("mod.lua", "return {}")).file("mods/notes.txt", "");
        Game game = files.start();
        assertThat(active(game)).containsExactly("owls");
        assertThat(problems(game))
                .containsExactly("mods/owls.zip: warning: the mod \"owls\" is also mods/owls, which is used instead"
                        + " [duplicate-mod]");
    }

    @Test
    void errorsNameTheFileInsideTheZip() {
        files.file("mods/z.zip", zip("z/mod.lua", "return {}", "z/scripts/entities/a.lua", "\nlocal = 1"));
        assertThat(problems(files.start()))
                .singleElement()
                .asString()
                .startsWith("mods/z.zip/z/scripts/entities/a.lua:2:");
    }

    @ParameterizedTest
    @CsvSource({"../escaped.lua", "a/../../escaped.lua", "/escaped.lua", "..\\escaped.lua", "C:\\escaped.lua"})
    void refusesAnEntryThatLeadsOut(String entry) {
        files.file("mods/z.zip", zip("mod.lua", "return {}", entry, ""));
        assertRefused("leads out of the zip; the mod \"z\" is off [forbidden-path]");
    }

    @Test
    void refusesAZipThatUnpacksTooFar() {
        files.file("mods/z.zip", zip("mod.lua", "return {}", "assets/blank.tmx", " ".repeat(33 << 20)));
        assertRefused("the zip unpacks to more than 32 MB, which is the limit for one of its size;"
                + " the mod \"z\" is off [too-large]");
    }

    @Test
    void readsNoMoreThanAZipStates() {
        byte[] zip = zip("mod.lua", "return {}" + " ".repeat(1 << 20));
        ByteBuffer fields = ByteBuffer.wrap(zip).order(ByteOrder.LITTLE_ENDIAN);
        int directory = fields.getInt(zip.length - 6);
        fields.putInt(directory + 24, 9);
        files.file("mods/z.zip", zip);
        assertRefused("more than the 9 bytes that the zip states; the mod \"z\" is off [unreadable-file]");
    }

    @Test
    void refusesWhatIsNoZip() {
        files.file("mods/z.zip", "<html>Not found</html>");
        assertRefused("the mod \"z\" is off [bad-archive]");
    }

    private void assertRefused(String ending) {
        mod("good", "");
        Game game = files.start();
        assertThat(active(game)).containsExactly("good");
        assertThat(problems(game))
                .singleElement()
                .asString()
                .startsWith("mods/z.zip")
                .endsWith(ending);
    }
}
