package dev.tilewright.gdx.internal.shell;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.world.internal.input.InputFrame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LoopTest {
    @TempDir
    Path folder;

    private Play play;
    private GameLoop loop;

    @BeforeEach
    void start() {
        play = new Play(new TestGame(folder).start());
        loop = new GameLoop(play);
    }

    @ParameterizedTest
    @ValueSource(ints = {12, 30, 59, 60, 144, 1000})
    void anyFrameRateGivesSixtyTicksASecond(int frames) {
        for (int i = 0; i < frames; i++) {
            loop.advance(1.0 / frames, false);
        }
        loop.advance(0.25 / 60, false);
        assertThat(play.ticks()).isEqualTo(60);
        assertThat(loop.share()).isCloseTo(0.25, within(1e-6));
    }

    @Test
    void aStallIsNotCaughtUpWith() {
        loop.advance(3600, false);
        loop.advance(Double.NaN, false);
        loop.advance(0.5 / 60, false);
        assertThat(play.ticks()).isEqualTo(6);
    }

    @Test
    void theLimitIsExactAndCountsTheTimeInMenus() {
        loop.limit(8);
        loop.advance(0.09, true);
        assertThat(loop.isOver()).isFalse();
        loop.advance(0.1, false);
        assertThat(loop.isOver()).isTrue();
        assertThat(play.ticks()).isEqualTo(3);
    }

    @Test
    void whileHeldACommandArrivesWithoutTimePassingAndAStepIsOneTick() {
        List<String> heard = new ArrayList<>();
        play.listen(new Play.Listener() {
            @Override
            public void command(Game game, String line) {
                heard.add(line);
            }
        });
        play.game().controls().command("hello");
        loop.advance(0.1, true);
        assertThat(heard).containsExactly("hello");
        assertThat(play.game().world().time()).isZero();
        loop.step();
        loop.advance(0.1, true);
        loop.advance(0.1, true);
        assertThat(play.game().world().time()).isEqualTo(1.0 / 60);
    }

    @Test
    void aRestartThatFailsLeavesTheGameRunning() throws IOException {
        Files.writeString(folder.resolve("assets/start.tmx"), "<map");
        play.game().controls().command(InputFrame.RESTART);
        play.game().ui().restart();
        loop.advance(0.1, false);
        assertThat(play.game().world().tick()).isEqualTo(6);
        assertThat(play.game().ui().takeRestart()).isFalse();
        assertThat(TestGame.problems(play.game())).singleElement().asString().startsWith("assets/start.tmx:1: error");
    }
}
