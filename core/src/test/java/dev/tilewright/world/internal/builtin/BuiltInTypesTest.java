package dev.tilewright.world.internal.builtin;

import static dev.tilewright.world.motion.Level.properties;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.TestGame;
import dev.tilewright.world.Entity;
import dev.tilewright.world.motion.Level;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BuiltInTypesTest {
    private static final String HERO = object(1, "hero", 0, "persistent", true);

    private Level level;

    @BeforeEach
    void makeLevel(@TempDir Path folder) {
        level = new Level(folder).script("hero", "");
    }

    @Test
    void aDoorFadesLeadsOnAndDoesNotSendBackWhoeverArrivesOnIt() {
        level.objects(object(1, "door", 96, "map", "start", "arrival", "door2")).save("assets/cave.tmx");
        level.objects(HERO + object(2, "door", 32, "map", "cave.tmx", "arrival", "door1"))
                .start();
        Entity hero = level.named("hero1");
        hero.move(20, 0);
        level.run(10);
        assertEquals("assets/start.tmx", level.world.map());
        assertTrue(level.world.camera().fade() > 0.5);
        level.run(60);
        assertEquals(
                List.of("assets/cave.tmx", 96.0, 0.0),
                List.of(level.world.map(), hero.x(), level.world.camera().fade()));
        hero.move(20, 0);
        level.run(1);
        hero.move(-10, 0);
        level.run(60);
        assertEquals(
                List.of("assets/start.tmx", 32.0, false), List.of(level.world.map(), hero.x(), level.world.paused()));
        assertEquals(List.of(), TestGame.problems(level.game));
    }

    @Test
    void aDoorWithinAMapNeedsItsKey() {
        level.objects(HERO
                        + object(2, "door", 32, "arrival", "door3", "fade", 0, "needs", "key")
                        + object(3, "door", 200, "arrival", "door2", "fade", 0)
                        + object(4, "trigger", 64, "sets", "key"))
                .start();
        assertEquals(List.of(32.0, 64.0, 200.0), List.of(visit(32), visit(64), visit(32)));
    }

    @Test
    void aTriggerCallsItsTargetAndEmitsForTheHeroAlone() {
        level.script("gate", """
                function T:init() self:on("alarm", "heard") end
                function T:heard(who) print("heard", who.type) end
                function T:open() print("open") end
                function T:close() print("close") end""");
        level.objects(HERO
                        + object(2, "gate", 32)
                        + object(3, "trigger", 32, "target", 2, "call", "open", "leaveCall", "close")
                        + object(4, "trigger", 64, "event", "alarm", "once", true))
                .start();
        List.of(0, 32, 64, 0, 64).forEach(this::visit);
        assertEquals(List.of("open", "close", "heard\thero"), level.files.printed);
    }

    @Test
    void aSignIsReadFromBesideIt() {
        level.objects(HERO + object(2, "sign", 32, "text", "North&#10;&#10;South", "solid", true))
                .start();
        level.game.controls().press("action");
        level.run(1).game.controls().release("action");
        assertFalse(level.run(1).game.ui().talking());
        level.named("hero1").move(100, 0);
        level.game.controls().press("action");
        assertTrue(level.run(1).game.ui().talking());
    }

    @Test
    void aPlatformCarriesItsRiderThereAndBack() {
        level.objects(object(1, "Moving Platform", 32, "path", 2, "speed", 60, "pause", 0.5)
                        + "<object id=\"2\" x=\"300\" y=\"300\"><polyline points=\"0,0 30,0 30,-30\"/></object>")
                .start();
        Entity rider = level.walker(36, -8, 8, 8);
        level.run(1);
        double lag = rider.x() - level.named("Moving Platform1").x();
        level.run(79);
        assertEquals(62 + lag, rider.x(), 1e-9);
        assertEquals(-38, rider.y(), 1e-9);
        for (int i = 0; i < 70; i++) {
            assertTrue(level.run(1).world.all("box").get(0).body().grounded());
        }
        assertEquals(32 + lag, rider.x(), 1e-9);
        assertEquals(-8, rider.y(), 1e-9);
    }

    @Test
    void objectsThatMerelyShareANameGiveOneWarningAndNoError() {
        level.objects(HERO
                        + object(2, "Door", 0, "locked", "blue key")
                        + object(3, "Door", 0, "locked", "red key")
                        + object(4, "trigger", 0, "script", "x")
                        + object(5, "sign", 0)
                        + object(6, "moving_platform", 64))
                .start()
                .run(5);
        assertFalse(level.game.problems().hasErrors());
        assertEquals(1, level.game.problems().size());
    }

    @Test
    void aGamesOwnTypeTakesThePlaceOfABuiltInOne() {
        level.script("door", "function T:init() print('mine') end")
                .objects(object(1, "door", 0, "map", "x"))
                .start();
        assertEquals(List.of("mine"), level.files.printed);
        assertEquals(List.of(), TestGame.problems(level.game));
    }

    /** Where the hero is soon after being put somewhere. */
    private double visit(double x) {
        level.named("hero1").teleport(x, 0);
        return level.run(3).named("hero1").x();
    }

    private static String object(int id, String type, int x, Object... properties) {
        return "<object id=\"%d\" name=\"%s%d\" type=\"%s\" x=\"%d\" width=\"16\" height=\"16\">%s</object>"
                .formatted(id, type, id, type, x, properties(properties));
    }
}
