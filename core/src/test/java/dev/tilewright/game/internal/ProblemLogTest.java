package dev.tilewright.game.internal;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.Problems;
import dev.tilewright.world.Entity;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProblemLogTest {
    @TempDir
    Path folder;

    public static final class Brittle extends Entity {
        @Override
        public void update(double dt) {
            throw new ArithmeticException("brittle");
        }
    }

    @Test
    void aJavaExceptionIsContainedAndOnlyTheLogHasItsStackTrace() {
        TestGame files = new TestGame(folder.resolve("game"))
                .script("clock", "local T = entity {} function T:update() self.ticks = world.tick end return T")
                .objects("<object id='1' type='brittle'/><object id='2' type='brittle'/><object id='3' type='clock'/>");
        Game game = files.setup()
                .types(registry -> registry.register("brittle", Brittle::new))
                .start();
        ProblemLog log = new ProblemLog(folder.resolve("data"), game.problems());
        assertThat(log.file()).doesNotExist();

        TestGame.run(game, 3);
        assertThat(game.world().first("clock").get("ticks")).isEqualTo(3.0);
        assertThat(game.problems().all()).hasSize(1);
        assertThat(game.problems().all().get(0).describe()).hasLineCount(1);
        assertThat(log.file())
                .content()
                .containsOnlyOnce("java.lang.ArithmeticException: brittle")
                .contains("$Brittle.update(");
        log.finish();
        assertThat(log.file()).content().contains("(2 times)");
    }

    @Test
    void aFloodDoesNotFillTheDisk() throws IOException {
        Problems problems = new Problems();
        ProblemLog log = new ProblemLog(folder, problems);
        for (int i = 0; i < 50; i++) {
            problems.error("test", Location.of("a.lua"), "x".repeat(100_000) + i);
        }
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("problems.log", "problems.old.log");
        assertThat(Files.size(log.file())).isLessThanOrEqualTo(1 << 20);
        assertThat(log.file()).content().contains("x49 ");
    }

    @Test
    void aLogThatCannotBeWrittenCostsNothingElse() throws IOException {
        Problems problems = new Problems();
        new ProblemLog(Files.writeString(folder.resolve("no folder"), ""), problems);
        problems.error("test", Location.of("a.lua"), "kept");
        assertThat(problems.all()).hasSize(1);
    }
}
