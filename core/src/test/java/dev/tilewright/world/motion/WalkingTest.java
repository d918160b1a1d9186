package dev.tilewright.world.motion;

import static dev.tilewright.world.motion.MoveTest.assertAt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.world.Entity;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Bodies with gravity. */
class WalkingTest {
    private Level level;

    @BeforeEach
    void makeLevel(@TempDir Path folder) {
        level = new Level(folder);
    }

    @ParameterizedTest
    @CsvSource({"60, 16", "60, 10", "97, 11.3", "240, 12", "-60, 16", "-333, 7"})
    void aWalkerKeepsItsPaceAndItsFootingOverHills(double speed, double size) {
        level.tiles("", "     /#\\    /\\          ", "    /###\\  /##\\/\\       ", "####################==##");
        double from = speed > 0 ? 2 : 364;
        Entity walker = level.start().walker(from, 48 - size, size, size);
        level.run(1);
        for (int tick = 1; tick <= 360 * 60 / Math.abs(speed); tick++) {
            walker.body().setVx(speed);
            level.run(1);
            assertEquals(from + speed * tick / 60, walker.x(), 1e-6);
            assertTrue(walker.body().grounded(), "at " + walker.x());
        }
        assertEquals(48 - size, walker.y());
    }

    @Test
    void aWalkerStandsStillOnASlopeAndJumpsOffIt() {
        Entity walker = level.tiles("", " /").start().walker(16, 0, 8, 8);
        level.run(60);
        assertEquals(16, walker.x());
        assertEquals(16, walker.y(), 1e-9);
        walker.body().setVy(-200);
        assertFalse(level.run(1).world.all().get(0).body().grounded());
        assertEquals(16, walker.x());
    }

    @Test
    void aSteepSlopeCannotBeClimbedAndIsSlidDown() {
        level.tiles("", "", "", "########")
                .objects("<object id=\"1\" x=\"48\" y=\"48\">" + Level.properties("solid", true)
                        + "<polygon points=\"0,0 16,-48 16,0\"/></object>");
        Entity walker = level.start().walker(50, 0, 8, 8);
        for (int i = 0; i < 120; i++) {
            walker.body().setVx(100);
            level.run(1);
        }
        assertEquals(40, walker.x(), 1e-6);
        assertEquals(40, walker.y(), 1e-6);
        assertTrue(walker.body().grounded() && walker.body().hit().right());
    }

    @Test
    void aOneWayPlatformIsJumpedThroughStoodOnAndDroppedFrom() {
        Entity walker = level.tiles("", "---", "", "###").start().walker(12, 40, 8, 8);
        walker.body().setVy(-300);
        level.run(60);
        assertAt(12, 8, walker);
        assertTrue(walker.body().drop());
        level.run(60);
        assertAt(12, 40, walker);
        assertFalse(walker.body().drop());
    }

    @Test
    void aLadderIsClimbedStoodOnAndDescended() {
        Entity walker = level.tiles("", "#H#", " H", " H", "###").start().walker(20, 56, 8, 8);
        Body body = walker.body();
        for (int i = 0; i < 120; i++) {
            body.setClimbing(true);
            body.setVy(body.climbing() ? -50 : body.vy());
            level.run(1);
        }
        assertAt(20, 8, walker);
        assertTrue(body.grounded() && body.onLadder() && !body.climbing());
        body.setClimbing(true);
        body.setVy(60);
        level.run(10);
        body.setVy(0);
        level.run(10);
        assertAt(20, 18, walker);
        body.setClimbing(false);
        level.run(60);
        assertAt(20, 56, walker);
    }

    @Test
    void aBallBouncesLowerEachTimeAndComesToRest() {
        Entity ball = level.tiles("", "", "", "#").start().walker(0, 0, 8, 8);
        ball.body().setBounce(0.6);
        ball.body().setMaxFall(200);
        level.run(22);
        assertTrue(ball.body().vy() < 0 && ball.body().vy() >= -120);
        level.run(200);
        assertAt(0, 40, ball);
        assertEquals(0, ball.body().vy());
    }

    @Test
    void aStackRidesOnALiftHoweverItIsMoved() {
        Entity top = level.start().walker(4, 80, 8, 8);
        Entity crate = level.walker(0, 90, 16, 10);
        Entity lift = level.box(0, 100, 32, 8);
        crate.body().setSolid(true);
        lift.body().setSolid(true);
        level.run(20);
        assertSame(crate, top.body().ground());
        lift.move(10, -30);
        assertAt(14, 52, top);
        lift.tween(Map.of("x", 100, "y", 400), 0.5);
        level.run(40);
        assertEquals(104, top.x(), 1e-9);
        assertEquals(382, top.y());
        lift.teleport(0, 0);
        assertEquals(382, top.y());
    }

    @Test
    void aMovingSolidPushesABodyButNotThroughAWall() {
        Entity walker = level.tiles("    #", "#####").start().walker(32, 8, 8, 8);
        Entity ram = level.box(0, 0, 16, 16);
        ram.body().setSolid(true);
        ram.body().setVx(60);
        level.run(30);
        assertAt(46, 8, walker);
        level.run(30);
        assertAt(56, 8, walker);
    }
}
