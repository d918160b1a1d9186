package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Snapshot;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Saved;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Saves, snapshots and the hash agree on the kinds of state that the sample games do not have. */
class UnusualStateTest extends SavingTest {
    public static final class Board extends Entity {
        @Saved
        final int[][] cells = new int[2][2];

        @Saved
        String[] names = {"a", "b"};

        @Saved
        Optional<List<String>> notes = Optional.of(new ArrayList<>());

        @Saved
        Object tags = new LinkedHashSet<>(Set.of("first"));

        @Override
        protected void update(double dt) {
            cells[1][0]++;
            names[1] += "b";
            notes.orElseThrow().add("n");
        }

        String describe() {
            return Arrays.deepToString(cells) + Arrays.toString(names) + notes + (tags instanceof Set) + tags;
        }
    }

    @BeforeEach
    void writeForThisRelease() {
        useLatestRelease();
    }

    @Override
    GameSetup setup() {
        return super.setup().types(registry -> registry.register("board", Board::new));
    }

    @Test
    void arraysOptionalsAndSetsOfJava() {
        files.objects(object(1, "board"));
        Game game = TestGame.run(setup().start(), 1);
        String expected = "[[0, 0], [1, 0]][a, bb]Optional[[n]]true[first]";

        goBack(game);
        assertThat(((Board) game.world().first("board")).describe()).isEqualTo(expected);
        assertThat(((Board) reload(game).world().first("board")).describe()).isEqualTo(expected);
        reloadExactly(game, 2);
    }

    @Test
    void weakTablesAndLibraryFunctionsOfLua() {
        Game game = startWith("""
                local seen = setmetatable({}, { __mode = "k" })
                function T:init()
                  self.round, self.kept, self.cache = math.floor, {}, setmetatable({}, { __mode = "v" })
                end
                function T:update()
                  self.cache.kept, self.cache[world.tick] = self.kept, {}
                  seen[self.kept], seen[self], seen[{}] = world.tick, { world.tick }, true
                end
                function T:tell() return self.round(seen[self.kept] + seen[self][1] + 0.5) .. tostring(self.cache.kept == self.kept) end""");
        goBack(TestGame.run(game, 2));
        assertThat(game.world().first("thing").call("tell")).isEqualTo("4true");
        assertThat(reloadExactly(game, 2).world().first("thing").call("tell")).isEqualTo("8true");
    }

    /** Plays on, and returns to the present. */
    private static void goBack(Game game) {
        Snapshot present = game.snapshot();
        String hash = game.hash();
        assertThat(TestGame.run(game, 3).hash()).isNotEqualTo(hash);
        game.restore(present);
        assertThat(game.hash()).isEqualTo(hash);
        game.forgetFuture();
    }
}
