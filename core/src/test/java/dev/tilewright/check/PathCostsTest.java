package dev.tilewright.check;

import dev.tilewright.TestGame;
import dev.tilewright.world.motion.Level;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathCostsTest {
    @Test
    void aCostThatRoutesCannotUseIsNamed(@TempDir Path folder) {
        TestGame game = new TestGame(folder).file("scripts/game.lua", "return { engine = '0.2' }");
        StringBuilder layers = new StringBuilder();
        for (String cost : new String[] {"high", "0,5", "0"}) {
            layers.append("<layer name='" + cost + "'>" + Level.properties("pathCost", cost) + "</layer>\n");
        }
        Findings.expect(
                game.map("assets/start.tmx", layers.toString()),
                "start.tmx:…from 0.1 to 1000, but is \"high\"…[bad-path-cost]",
                "start.tmx:…but is \"0\"…should be solid");
    }
}
