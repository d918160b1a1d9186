package dev.tilewright.desktop.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.TestGame;
import dev.tilewright.desktop.Call;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CheckCommandTest {
    @TempDir
    Path folder;

    @Test
    void warningsFailOnlyWhenStrictAndErrorsAlways() {
        TestGame game = new TestGame(folder).objects("<object id=\"1\" type=\"dragon\"/>");
        String warning =
                "assets/start.tmx:3: warning: object 1 has the unknown type \"dragon\"; no script in scripts/entities has that name [unknown-type]\n";
        assertEquals(new Call(0, "0 errors, 1 warning\n", warning), Call.in(folder, "check"));
        assertEquals(1, Call.in(folder, "check", "--strict").status());
        game.script("dragon", "return entity {");
        assertEquals(1, Call.in(folder, "check").status());
        assertEquals(2, Call.in(folder, "check", "nowhere").status());
    }

    @Test
    void aFolderInsideAGameNamesThatGame() {
        new TestGame(folder).file("scripts/game.lua", "return {}");
        Call call = Call.in(folder.resolve("scripts"), "check");
        assertEquals(2, call.status());
        assertTrue(call.err().contains("the game that it lies in is "), call::toString);
    }

    @Test
    void jsonHasTheProblemsAloneWhateverScriptsPrint() {
        new TestGame(folder).script("bat", "print('hello')\nreturn entity { tuoch = function() end }");
        Call call = Call.in(folder, "check", "--json");
        assertEquals("""
                {"problems":[{"severity":"warning","code":"unknown-callback","file":"scripts/entities/bat.lua","line":2,\
                "message":"nothingcallsthemethod\\"tuoch\\";didyoumean\\"touch\\"?"}]}""", call.out().replaceAll("\\s", ""));
        assertTrue(call.err().contains("hello"));
    }

    @Test
    void aNamedMapIsCheckedWithoutTheOthers() {
        new TestGame(folder).file("assets/broken.tmx", "<map");
        assertEquals(0, Call.in(folder, "check", "assets/start.tmx").status());
        assertEquals(1, Call.in(folder, "check", "assets/broken.tmx").status());
    }
}
