package dev.tilewright.game.saves;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.snapshot.Rollback;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Rewinding as a mechanic of a game. */
class RewindTest extends SavingTest {
    private static final String HOLD_TO_REWIND = """
            function T:update()
              if input:down("left") then saves:rewind(2 / 60) else self.x = self.x + math.random(9) end
            end""";

    @BeforeEach
    void keepTwoSeconds() {
        files.file("scripts/game.lua", "return { engine = '0.2', limits = { rewind = 2 } }");
    }

    @Test
    void theGameGoesBackAndIsToldWhatWasSent() {
        Game game = startWith("""
                function T:init() self.steps = {} self:on("rewind", "rewound") end
                function T:update()
                  table.insert(self.steps, world.tick)
                  if world.tick == 50 and not self.ghost then saves:rewind(0.5, self.steps, "again") end
                  if world.tick == 25 then print("25") end
                end
                function T:rewound(steps, word)
                  self.ghost = steps
                  print("rewind", world.tick, #self.steps, #steps, word)
                end""");
        TestGame.run(game, 50 + 40);
        assertThat(TestGame.problems(game)).isEmpty();
        assertThat(files.printed).containsExactly("25", "rewind\t19\t19\t50\tagain", "25");
        assertThat(game.world().tick()).isEqualTo(59);
    }

    @Test
    void aHeldButtonRetracesTheWayToTheEndOfThePast() {
        Game game = startWith(HOLD_TO_REWIND);
        List<Double> way = new ArrayList<>();
        for (int i = 0; i <= 300; i++) {
            way.add(game.world().find("thing1").x());
            game.tick();
        }
        assertThat(game.saves().rewindable()).isEqualTo(2);
        game.controls().press("left");
        for (int i = 1; i <= 60; i++) {
            game.tick();
            assertThat(game.world().find("thing1").x()).isEqualTo(way.get(301 - 2 * i));
        }
        TestGame.run(game, 20);
        assertThat(game.saves().rewindable()).isZero();
        assertThat(game.world().tick()).isBetween(170L, 181L);
    }

    @Test
    void snapshotsHoldThePastToo() {
        Play play = new Play(startWith(
                HOLD_TO_REWIND + "\nfunction T:init() self:on('rewind', function() print(world.tick) end) end"));
        Rollback.follow(play, 7);
        play.run(30);
        play.game().controls().press("left");
        play.run(3);
        play.game().controls().release("left");
        play.run(10);
        assertThat(TestGame.problems(play.game())).isEmpty();
        assertThat(files.printed).containsExactly("28", "26", "24");
    }

    @Test
    void aGameThatKeepsNoPastIsToldTheSetting() {
        useLatestRelease();
        Game game = TestGame.run(startWith("function T:update() saves:rewind(1) end"), 1);
        assertThat(TestGame.problems(game)).singleElement().asString().contains("limits = { rewind = 10 }");
    }
}
