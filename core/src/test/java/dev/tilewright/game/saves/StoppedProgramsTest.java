package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.Snapshot;
import dev.tilewright.problem.ProblemException;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;

/** Generated programs are stopped at random ticks. {@code -Dtilewright.seeds=1000} tries more of them. */
class StoppedProgramsTest extends SavingTest {
    private static final int SEEDS = Integer.getInteger("tilewright.seeds", 25);
    private static final int TICKS = 40;

    private static final List<String> ODD = List.of(
            "null",
            "[]",
            "{}",
            "-1",
            "1e300",
            "2147483647",
            "\"\"",
            "{\"$loop\":\"pairs\"}",
            "{\"$cell\":1}",
            "{\"$coroutine\":[{\"kind\":\"concat\"}]}",
            "{\"$wrap\":1}",
            "{\"$origin\":\"@@globals\"}",
            "{\"$library\":\"load\"}");

    @BeforeEach
    void writeModules() {
        useLatestRelease();
        module("stock", StoppedPrograms.MODULE);
        module("late", "local n = 0 return { next = function() n = n + 1 return n end }");
        files.script("spark", """
                local Spark = entity { properties = { life = 0 } }
                function Spark:update()
                  self.life = self.life - 1
                  if self.life < 0 then print(self.properties.say(), self.properties.owner.id) self:remove() end
                end
                return Spark""");
    }

    @Test
    @Tag("slow")
    void savesAndSnapshotsGoOnAsTheUnbrokenRunDoes() {
        for (int seed = 0; seed < SEEDS; seed++) {
            files.printed.clear();
            Game unbroken = TestGame.run(startWith(StoppedPrograms.of(seed)), TICKS);
            assertThat(TestGame.problems(unbroken)).as("seed %d", seed).isEmpty();
            List<String> expected = List.copyOf(files.printed);
            files.printed.clear();

            Random random = new Random(seed);
            Game game = setup().start();
            while (game.world().tick() < TICKS) {
                int ticks = (int)
                        Math.min(1 + random.nextInt(9), TICKS - game.world().tick());
                if (random.nextBoolean()) {
                    Snapshot snapshot = game.snapshot();
                    TestGame.run(game, ticks).restore(snapshot);
                    TestGame.run(game, ticks);
                } else {
                    TestGame.run(game, ticks).save(file);
                    assertThat(TestGame.problems(game)).as("seed %d", seed).isEmpty();
                    game = setup().load(file);
                }
            }
            assertThat(files.printed).as("seed %d", seed).isEqualTo(expected);
            assertThat(game.hash()).as("seed %d", seed).isEqualTo(unbroken.hash());
            assertThat(TestGame.problems(game)).as("seed %d", seed).isEmpty();
        }
    }

    /** It is refused, or it loads, plays and can be saved again. No message is of Java's making. */
    @Test
    void anEditedSaveNeverBreaksTheRuntime() throws IOException {
        Pattern token = Pattern.compile("\\{\"\\$\\w+\":[^{}\\[\\]]*}|\"[^\"]*\"(?!:)|-?\\d+(?=[,\\]}])|null|true");
        int loaded = 0;
        for (int seed = 0; seed < SEEDS / 5; seed++) {
            TestGame.run(startWith(StoppedPrograms.of(seed)), 10).save(file);
            String text = Files.readString(file).replaceAll("\"checksum\":\"\\w+", "\"checksum\":\"edited");
            List<MatchResult> values = token.matcher(text)
                    .region(text.indexOf("\"changes\""), text.indexOf("\"checksum\""))
                    .results()
                    .toList();
            Random random = new Random(seed);
            for (int round = 0; round < 60; round++) {
                MatchResult victim = values.get(random.nextInt(values.size()));
                String other = random.nextInt(3) > 0
                        ? values.get(random.nextInt(values.size())).group()
                        : ODD.get(random.nextInt(ODD.size()));
                Files.writeString(file, text.substring(0, victim.start()) + other + text.substring(victim.end()));
                String edit = "seed %d: %s to %s after %s"
                        .formatted(seed, victim.group(), other, text.substring(victim.start() - 40, victim.start()));
                List<String> problems;
                try {
                    Game game = TestGame.run(load(), 6);
                    game.restore(game.snapshot());
                    game.hash();
                    game.save(file);
                    problems = TestGame.problems(game);
                    loaded++;
                } catch (ProblemException refusal) {
                    problems = List.of(refusal.getMessage());
                } catch (RuntimeException crash) {
                    throw new AssertionError(edit, crash);
                }
                assertThat(problems)
                        .as(edit)
                        .noneMatch(line ->
                                line.matches("(?s).*(Exception|java\\.|dev\\.tilewright|a cell value|java-error).*"));
            }
        }
        assertThat(loaded).isGreaterThan(SEEDS);
    }
}
