package dev.tilewright.world.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertNull;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.TestGame;
import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.Tiles;
import dev.tilewright.world.World;
import dev.tilewright.world.time.Activity;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class QueriesTest {
    private static final String[] MAZE = {"       ", " ##### ", " #   # ", " # # ##", " ### # ", "     # "};

    private Level level;

    @BeforeEach
    void makeLevel(@TempDir Path folder) {
        level = new Level(folder);
    }

    @Test
    void raysStopAtSolidsAndAtTheTypeAskedFor() {
        World world = level.tiles("    #", "    #", "  # ", "   #").start().world;
        Entity box = level.box(30, 0, 8, 8);
        Hit wall = world.raycast(0, 4, 1e9, 4);
        assertEquals(List.of(64.0, 4.0, 64.0, -1.0), List.of(wall.x(), wall.y(), wall.distance(), wall.normalX()));
        assertSame(box, world.raycast(0, 4, 100, 4, "box").entity());
        assertFalse(world.lineOfSight(0, 16, 100, 16), "along a seam");
        assertFalse(world.lineOfSight(40, 56, 56, 40), "between two corners");
        assertTrue(world.lineOfSight(0, 0, 100, 0), "along an outer edge");
        assertTrue(box.sees(level.box(50, 20, 4, 4)));
        assertFalse(box.sees(level.box(90, 0, 4, 4)));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "orientation='orthogonal' tilewidth='16' tileheight='16'",
                "orientation='isometric' tilewidth='32' tileheight='16'",
                "orientation='hexagonal' tilewidth='32' tileheight='32' hexsidelength='16' staggeraxis='y'",
                "orientation='hexagonal' tilewidth='32' tileheight='32' hexsidelength='16' staggeraxis='x'"
            })
    void aRouteLeadsRoundWallsAndCanBeWalked(String grid) {
        Tiles tiles = level.grid(grid).tiles(MAZE).start().world.tiles();
        Point from = tiles.center(6, 0);
        Point goal = tiles.center(2, 3);
        Entity walker = level.box(from.x() - 6, from.y() - 6, 12, 12);
        for (Point point : level.world.route(walker, goal.x(), goal.y())) {
            assertNull(walker.moveToward(point.x(), point.y(), 1000));
        }
        assertEquals(goal, new Point(walker.centerX(), walker.centerY()));
        assertNull(level.world.route(
                walker, tiles.center(6, 5).x(), tiles.center(6, 5).y()));
    }

    @Test
    void aRouteFitsTheWalker() {
        World world =
                level.tiles("      ", "      ", "# ##  ", "      ", "      ").start().world;
        assertEquals(List.of(new Point(24, 64)), world.route(level.box(16, 0, 16, 16), 24, 64));
        assertTrue(world.route(level.box(8, 0, 32, 32), 24, 64).contains(new Point(80, 16)));
        assertNull(world.route(level.box(0, 0, 33, 32), 24, 64));
    }

    @Test
    void aChaserGetsThroughAMazeAndGivesUpWhenItsPreyIsGone() {
        Entity prey = level.tiles(MAZE).start().box(36, 52, 8, 8);
        Entity chaser = level.box(96, 32, 16, 16);
        Activity chase = chaser.chase(prey, 120);
        assertSame(chase, chaser.chase(prey, 120));
        level.run(200);
        assertTrue(chaser.overlaps(prey));
        prey.remove();
        level.run(1);
        assertTrue(chase.done());
    }

    @Test
    void aScriptFollowsPathsAndAsksAboutTheMap() {
        level.tiles("  ,#").objects("""
                <object id="1" name="path" x="100" y="100"><polyline points="0,0 30,0 30,40"/></object>
                <object id="2" type="guard" x="95" y="95" width="10" height="10"/>""");
        level.script("guard", """
                function T:init() self:start("patrol") end
                function T:patrol()
                  wait(self:follow(world:find("path"), 60))
                  print(world.tick, self.centerX, self.centerY)
                  wait(self:follow(world:route(self, 40, 40), 6000))
                  print(self.x, self.y, #world:inRadius(40, 50, 5, "guard"), #world:inRect(45, 0, 10, 100))
                  self:follow({ { x = 40, y = 40 }, { x = 50, y = 40 } }, 60, "bounce")
                  local tile = world.tiles:at(40, 8)
                  print(tile.type, tile.column, tile.properties.speed, world.tiles:property(40, 8, "speed"))
                  world.tiles:set(tile.layer, 0, 0, tile.gid)
                  world.tiles:set("ground", 3, 0, nil)
                  print(#world.tiles:all("grass"), world.tiles:get("ground", 3, 0), world:solidAt(56, 8))
                end""").start().run(100);
        assertEquals(List.of(), TestGame.problems(level.game));
        assertEquals(
                List.of("71\t130\t140", "35\t35\t1\t0", "grass\t2\t0.5\t0.5", "2\tnil\tfalse"), level.files.printed);
        assertNotNull(level.world.nearest(45, 40, "guard", 5));
    }

    @Test
    void aWrongLayerTileOrCellIsNamed() {
        Tiles tiles = level.tiles("  ").start().world.tiles();
        assertRefused("did you mean \"ground\"?", () -> tiles.get("grond", 0, 0));
        assertRefused("did you mean \"wall\"?", () -> tiles.set("ground", 0, 0, "wal"));
        assertRefused("has the tile 99", () -> tiles.set("ground", 0, 0, 99));
        assertRefused("column 2, row 0 is outside", () -> tiles.set("ground", 2, 0, 1));
    }

    private static void assertRefused(String words, Runnable call) {
        String message = assertThrows(IllegalArgumentException.class, call::run).getMessage();
        assertTrue(message.contains(words), message);
    }
}
