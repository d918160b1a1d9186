package dev.tilewright.desktop.tools;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.TestGame;
import dev.tilewright.desktop.Call;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

class TypesCommandTest {
    @TempDir
    Path folder;

    @Test
    @Timeout(60)
    void watchFollowsTheScriptsThroughAMistake() throws Exception {
        TestGame game = new TestGame(folder).file("game.tiled-project", "{}").script("bat", "return entity {}");
        Thread watch = new Thread(() -> Call.in(folder, "types", "--watch"));
        watch.start();
        try {
            await(".tilewright/lua/types.lua", "entity.bat");
            game.script("bat", "return entity {").script("owl", "return entity { properties = { hoots = 2 } }");
            await(".tilewright/lua/types.lua", "---@field hoots number");
            assertTrue(Files.readString(folder.resolve("game.tiled-project")).contains("\"name\": \"bat\""));
            game.script("bat", "return entity { properties = { wings = 2 } }");
            await("game.tiled-project", "\"name\": \"wings\"");
        } finally {
            watch.interrupt();
            watch.join();
        }
    }

    @Test
    void aGameWithErrorsIsExportedAsFarAsItGoesAndFails() {
        new TestGame(folder).script("bat", "return entity {");
        Call call = Call.in(folder, "types");
        assertEquals(1, call.status());
        assertTrue(call.err().startsWith("scripts/entities/bat.lua:1: error"), call::toString);
        assertTrue(call.out().contains("wrote .luarc.json"), call::toString);
        assertFalse(call.out().contains("up to date"));
    }

    private void await(String path, String text) throws Exception {
        while (!Files.exists(folder.resolve(path))
                || !Files.readString(folder.resolve(path)).contains(text)) {
            Thread.sleep(20);
        }
    }
}
