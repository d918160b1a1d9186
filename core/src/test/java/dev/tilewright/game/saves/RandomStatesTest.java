package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.Jvm;
import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * For each seed, 100 ticks, a save, a load and 100 more are 200 unbroken ticks. The game draws its states from its own
 * random numbers. {@code -Dtilewright.seeds=1000} tries more of them.
 */
@Tag("slow")
class RandomStatesTest {
    private static final Path GAME = Path.of("src/test/resources/saves/chaos");
    private static final int SEEDS = Integer.getInteger("tilewright.seeds", 12);

    /** Prints the outcome of 100 more ticks of each save that is named. */
    static final class Continuation {
        public static void main(String[] saves) {
            for (String save : saves) {
                System.out.println(outcome(TestGame.run(setup().load(Path.of(save)), 100)));
            }
        }
    }

    @Test
    void aSaveChangesNothingHereOrInANewProcess(@TempDir Path folder) {
        List<Path> saves = new ArrayList<>();
        List<String> unbroken = new ArrayList<>();
        for (int seed = 0; seed < SEEDS; seed++) {
            unbroken.add(outcome(TestGame.run(setup().seed(seed).start(), 200)));
            saves.add(folder.resolve(seed + ".save"));
            Game half = TestGame.run(setup().seed(seed).start(), 100);
            half.save(saves.get(seed));

            Game loaded = setup().load(saves.get(seed));
            assertThat(loaded.hash()).as("seed %d as it was saved", seed).isEqualTo(half.hash());
            assertThat(outcome(TestGame.run(loaded, 100))).as("seed %d", seed).isEqualTo(unbroken.get(seed));
            assertThat(outcome(TestGame.run(half, 100)))
                    .as("seed %d, only saved", seed)
                    .isEqualTo(unbroken.get(seed));
        }

        assertThat(unbroken).doesNotHaveDuplicates().allMatch(outcome -> outcome.endsWith("problems []"));
        assertThat(Jvm.own().run(Continuation.class, saves.toArray()).lines()).containsExactlyElementsOf(unbroken);
    }

    private static GameSetup setup() {
        return Game.in(GAME);
    }

    /** Beside the hash, what the script makes of its state by {@code pairs}, which owes nothing to the saving code. */
    private static String outcome(Game game) {
        List<String> entities = game.world().all().stream()
                .map(one -> one + " at " + one.x() + "," + one.y() + (one.responds("sum") ? " " + one.call("sum") : ""))
                .toList();
        return game.hash() + " " + game.world().map() + " " + entities + " problems " + TestGame.problems(game);
    }
}
