package dev.tilewright.check;

import dev.tilewright.world.motion.Level;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PathCostsTest {
    @Test
    void aCostThatRoutesCannotUseIsNamed(@TempDir Path folder) {
        Level level = new Level(folder).modern();
        for (String cost : new String[] {"high", "0,5", "0"}) {
            level.layer("name='" + cost + "'", Level.properties("pathCost", cost), ",");
        }
        Findings.expect(
                level.save("assets/start.tmx").files,
                "start.tmx:…from 0.1 to 1000, but is \"high\"…[bad-path-cost]",
                "start.tmx:…but is \"0\"…should be solid");
    }
}
