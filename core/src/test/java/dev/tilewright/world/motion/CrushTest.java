package dev.tilewright.world.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.world.Entity;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Solids that press bodies against others. */
class CrushTest {
    private Level level;

    @BeforeEach
    void makeLevel(@TempDir Path folder) {
        level = new Level(folder).modern().script("machine", "");
    }

    private static final String CRATE = """
            function T:init() self.body.solid = true self.body.gravity = 900 end
            function T:crush(by) print(self.name .. " by " .. by.name) end
            """;

    @Test
    void aLiftPressesNoCrateIntoAnotherAndEachIsToldOnce() {
        level.tiles("####").script("crate", CRATE).start();
        Entity lift = solid("lift", 0, 100, 48, 8);
        List<Entity> crates = List.of(crate("top", 8, 52), crate("middle", 8, 68), crate("bottom", 8, 84));
        level.run(5);
        lift.body().setVy(-60);
        level.run(37).runBesideLoaded(2);
        for (int tick = 0; tick < 40; tick++) {
            level.run(1);
            assertThat(crates.get(1).touching("crate")).isEmpty();
        }
        assertThat(level.files.printed).containsExactly("top by middle", "middle by bottom", "bottom by lift");
    }

    @Test
    void aRamPushesAWholeRowAndCrushesOnlyAtTheWall() {
        level.tiles("       #", "########").script("crate", CRATE).start();
        Entity ram = solid("ram", 0, 0, 16, 16);
        Entity first = crate("first", 20, 0);
        Entity second = crate("second", 40, 0);
        ram.tween(Map.of("x", 120), 2);
        level.run(64);
        assertThat(first.x()).isCloseTo(80, within(1e-6));
        assertThat(second.x()).isCloseTo(96, within(1e-6));
        assertThat(level.files.printed).isEmpty();
        assertThat(level.run(6).files.printed).containsExactly("first by ram");
    }

    @Test
    void javaIsToldAndAOneWayPlatformCrushesNobody() {
        List<Entity> crushers = new ArrayList<>();
        class Victim extends Entity implements CrushListener {
            @Override
            public void crush(Entity by) {
                crushers.add(by);
            }
        }
        level.tiles("########").start().game.registry().register("victim", Victim::new);
        Entity lift = solid("lift", 0, 40, 16, 8);
        Entity cloud = solid("cloud", 50, 40, 16, 8);
        cloud.body().setOneWay(true);
        for (Entity platform : List.of(lift, cloud)) {
            level.spawn("victim", platform.x(), 30, 10, 10).body().setGravity(900);
            platform.after(0.1, () -> platform.body().setVy(-60));
        }
        level.run(26);
        assertThat(crushers).containsExactly(lift);
    }

    private Entity crate(String name, double x, double y) {
        Entity crate = level.spawn("crate", x, y, 16, 16);
        crate.setName(name);
        return crate;
    }

    private Entity solid(String name, double x, double y, double width, double height) {
        Entity solid = level.spawn("machine", x, y, width, height);
        solid.setName(name);
        solid.body().setSolid(true);
        return solid;
    }
}
