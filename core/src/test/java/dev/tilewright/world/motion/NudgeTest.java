package dev.tilewright.world.motion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.world.Entity;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Corner correction. */
class NudgeTest {
    private Level level;

    @BeforeEach
    void makeLevel(@TempDir Path folder) {
        level = new Level(folder).modern();
    }

    @ParameterizedTest
    @CsvSource({"0.4, 1", "1.1, 1", "1.53, -1", "7.3, 1", "23, -1"})
    void aBodyThatSlidesAlongAWallTurnsIntoAGapOfItsOwnSize(double step, int direction) {
        level.tiles("", "######### ##########", "######### ##########", "######### ##########");
        Entity walker = level.start().box(144 - 100 * direction, 0, 16, 16);
        walker.body().setNudge(4);
        for (int i = 0; i < 1000 && walker.y() < 20; i++) {
            walker.move(step * direction, step);
        }
        assertThat(walker.x()).isEqualTo(144);
        assertThat(walker.y()).isGreaterThanOrEqualTo(20);
    }

    @ParameterizedTest
    @CsvSource({"3, 0, true", "4, 0, true", "4.5, 4.5, false", "28, 32, true", "16, 16, false"})
    void aStraightMoveClearsACornerWithinReach(double y, double endY, boolean passes) {
        Entity walker = level.tiles("", "  #").start().box(10, y, 16, 16);
        walker.body().setNudge(4);
        assertThat(walker.move(20, 0) == null).isEqualTo(passes);
        MoveTest.assertAt(passes ? 30 : 16, endY, walker);
    }

    @Test
    void aNudgeGoesThroughNoWall() {
        Entity walker = level.tiles("#", "", " #").start().box(0, 16, 16, 18);
        walker.body().setNudge(4);
        walker.move(5, 0);
        MoveTest.assertAt(0, 16, walker);
    }

    @Test
    void aJumpClearsACeilingsCornerButALandingKeepsItsLedge() {
        Entity walker = level.tiles("", "#", "", "#").start().walker(14, 38, 8, 8);
        walker.body().setNudge(4);
        level.run(20);
        MoveTest.assertAt(14, 40, walker);
        walker.body().setVy(-250);
        level.run(10);
        assertThat(walker.x()).isEqualTo(16);
        assertThat(walker.y()).isLessThan(20);
    }
}
