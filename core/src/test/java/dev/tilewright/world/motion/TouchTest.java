package dev.tilewright.world.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.TestGame;
import dev.tilewright.world.Entity;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class TouchTest {
    private static final String TELLS = """
            function T:touch(other) print(world.tick .. " " .. self.name .. " touch " .. other.name) end
            function T:leave(other) print(world.tick .. " " .. self.name .. " leave " .. other.name) end
            """;

    private Level level;

    @BeforeEach
    void makeLevel(@TempDir Path folder) {
        level = new Level(folder).script("feeler", TELLS);
    }

    @Test
    void bothAreToldOnceWhenAnOverlapBeginsAndEndsAndAnEdgeIsNone() {
        level.start();
        spawn("feeler", "a", 0, 0).body().setVx(240);
        spawn("feeler", "b", 16, 0);
        spawn("feeler", "c", 16, 8);
        level.run(10);
        assertPrinted("3 a touch b", "3 b touch a", "6 a leave b", "6 b leave a");
    }

    @Test
    void sceneryIsTouchedByItsRealShape() {
        level.objects("""
                <object id="1" name="pond" x="0" y="0" width="64" height="64"><ellipse/></object>
                <object id="2" name="beam" x="200" y="0" width="100" height="4" rotation="45"/>
                <object id="3" name="spot" x="400" y="0"><point/></object>""").start();
        spawn("feeler", "corner", 0, 0);
        spawn("feeler", "rim", 52, 4);
        spawn("feeler", "unturned", 280, 0);
        spawn("feeler", "turned", 250, 50);
        spawn("feeler", "on", 400, 0);
        level.run(3);
        assertPrinted("1 rim touch pond", "1 turned touch beam", "1 on touch spot");
    }

    @Test
    void aFastArrowHitsTheFirstOfARowThoughItRemovesItself() {
        level.script("arrow", "function T:update() self:move(500, 0) end function T:touch() self:remove() end")
                .start();
        spawn("arrow", "arrow", 0, 0);
        spawn("feeler", "far", 200, 0);
        spawn("feeler", "near", 100, 0);
        level.run(3);
        assertPrinted("1 near touch arrow", "2 near leave arrow");
    }

    @Test
    void ignoredGroupsAndTypesAreNotTouched() {
        level.start();
        spawn("feeler", "a", 0, 0).body().ignore("shots", "feeler");
        spawn("box", "shot", 0, 0).body().setGroup("shots");
        spawn("feeler", "b", 0, 0);
        level.run(1);
        assertPrinted("1 b touch shot");
    }

    @Test
    void aSwarmThatIgnoresItsOwnKindTouchesWhatItWouldOtherwise(@TempDir Path other) {
        List<String> quick = playSwarm("");
        // One that collides with anything is paired in the general way.
        level = new Level(other).script("feeler", TELLS);
        assertEquals(playSwarm("self.body:collide('nothing')"), quick);
        assertTrue(quick.size() > 100, quick::toString);
    }

    private List<String> playSwarm(String init) {
        level.script("shot", TELLS + """
                function T:init() self.body:ignore("shot") %s end
                function T:update()
                  self.x, self.y = self.x + math.random(-3, 3), self.y + math.random(-3, 3)
                  if math.random(200) == 1 then self:remove() elseif math.random(200) == 1 then self.body:reset("shot") end
                end""".formatted(init)).start();
        for (int i = 0; i < 80; i++) {
            spawn(i % 8 == 0 ? "feeler" : i % 8 == 1 ? "box" : "shot", "n" + i, i * 7 % 60, i * 11 % 50);
        }
        spawn("feeler", "large", 0, 0).setWidth(60);
        level.run(120);
        return List.copyOf(level.files.printed);
    }

    @Test
    void aPaintedCoinSpawnsAndIsCollected() {
        level.script("coin", "function T:touch(other) print(self.x, other.name) self:remove() end");
        level.tiles("  c").start();
        spawn("box", "hero", 0, 0).body().setVx(60);
        level.run(60);
        assertPrinted("32\thero");
    }

    @Test
    void aHeapIsAWarningAndNoHang() {
        level.start().game.registry().register("quiet", () -> new Entity() {
            @Override
            protected void touch(Entity other) {}
        });
        for (int i = 0; i < 3000; i++) {
            spawn("quiet", "", 0, 0);
        }
        level.run(1);
        assertEquals("too-many-touches", level.game.problems().all().get(0).code());
    }

    private Entity spawn(String type, String name, double x, double y) {
        return level.world.spawn(type, Map.of("name", name, "x", x, "y", y, "width", 8, "height", 8));
    }

    private void assertPrinted(String... lines) {
        assertEquals(List.of(), TestGame.problems(level.game));
        assertEquals(List.of(lines), level.files.printed);
    }
}
