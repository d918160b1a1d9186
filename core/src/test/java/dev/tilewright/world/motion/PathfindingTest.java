package dev.tilewright.world.motion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.navigation.Walk;
import dev.tilewright.world.internal.sim.CostMeter;
import dev.tilewright.world.internal.sim.Simulation;
import dev.tilewright.world.time.Activity;
import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Routes and chases in any direction. */
class PathfindingTest {
    private Level level;

    @BeforeEach
    void makeLevel(@TempDir Path folder) {
        level = new Level(folder).modern();
    }

    private static final String[] ROOMS = {
        "############", "#    #     #", "# ## # ### #", "# #    #   #", "# ###### ###", "#      #   #", "############"
    };

    @Test
    void aCrowdReachesItsTargetAndGoesOnAlikeAfterALoad() {
        level.script("gardener", """
                function T:init() self:after(0.3, "dig") end
                function T:dig()
                  world.tiles:set("ground", 7, 4, nil)
                  world.tiles:setProperty("ground", 5, 2, "pathCost", 50)
                end
                """);
        Entity hero = level.tiles(ROOMS).script("thing", "").start().spawn("thing", 163, 83, 10, 10);
        hero.follow(level.world.route(hero, 168, 24), 20);
        List<Entity> crowd = new ArrayList<>();
        for (int i = 0; i < 24; i++) {
            crowd.add(level.spawn("thing", 17 + 3 * i, 82, 8 + i % 2 * 4, 10));
            crowd.get(i).chase(hero, 90 + i);
        }
        level.run(21).runBesideLoaded(30);
        level.world.tiles().set("ground", 5, 2, null);
        level.runBesideLoaded(40);
        level.spawn("gardener", 0, 0, 0, 0);
        level.runBesideLoaded(50).run(300);
        assertThat(crowd).allMatch(hero::overlaps);
    }

    @Test
    void aCrowdPaysForOneSearch() {
        Entity hero = level.tiles(maze(41, new Random(1))).start().box(627, 627, 10, 10);
        long[] steps = {0};
        Simulation.of(level.world).costs = new CostMeter() {
            @Override
            public void work(long more) {
                steps[0] += more;
            }
        };
        level.box(19, 19, 10, 10).chase(hero, 1);
        level.run(64);
        long alone = steps[0];
        for (int i = 0; i < 50; i++) {
            level.box(19, 19, 10, 10).chase(hero, 1);
        }
        level.run(64);
        assertThat(steps[0] - alone).isBetween(alone / 2, 5 * alone);
    }

    @Test
    void manySearchesAreSpreadOverTicksAndNoneStarves() {
        level.tiles(maze(61, new Random(2))).start();
        List<Entity> chasers = new ArrayList<>();
        for (int i = 0; i < 60; i++) {
            chasers.add(level.box(947, 19, 10, 10));
            chasers.get(i).chase(level.box(19, 947, 10, 10), 60);
        }
        level.run(2);
        assertThat(chasers)
                .filteredOn(chaser -> !Walk.of(chaser).ahead().isEmpty())
                .hasSizeBetween(1, 59);
        level.run(30);
        assertThat(chasers).allMatch(chaser -> !Walk.of(chaser).ahead().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4})
    void routesAgreeWithAFloodFillWhileTilesChange(int seed) {
        Random random = new Random(seed);
        Entity walker = level.tiles(maze(37, random)).start().box(19, 19, 10, 10);
        for (int round = 0; round < 25; round++) {
            level.world
                    .tiles()
                    .set(
                            "ground",
                            2 + random.nextInt(33),
                            2 + random.nextInt(33),
                            random.nextBoolean() ? "wall" : null);
            int column = 1 + 2 * random.nextInt(18);
            int row = 1 + 2 * random.nextInt(18);
            List<Point> route = level.world.route(walker, column * 16 + 8, row * 16 + 8);
            assertThat(route != null).isEqualTo(floods(1, 1, column, row, new boolean[37][37]));
            for (Point point : route == null ? List.<Point>of() : route) {
                assertThat(walker.moveToward(point.x(), point.y(), 1e4)).isNull();
            }
            walker.teleport(19, 19);
        }
    }

    @Test
    void routesKeepToRoadsAndOutOfSwamps() {
        String empty = " ".repeat(11);
        level.tiles(empty, empty, empty, empty, empty, empty)
                .layer(
                        "name='swamp'",
                        Level.properties("pathCost", "8"),
                        empty,
                        "    ,,,",
                        "    ,,,",
                        "    ,,,",
                        empty,
                        empty)
                .layer(
                        "name='road'",
                        Level.properties("path_cost", "0,2"),
                        empty,
                        empty,
                        empty,
                        empty,
                        empty,
                        ",,,,,,,,,,,");
        Entity walker = level.start().box(3, 19, 10, 10);
        assertThat(level.world.route(walker, 168, 24)).anyMatch(point -> point.y() == 88);
        for (int column = 0; column < 11; column++) {
            level.world.tiles().set("road", column, 5, null);
        }
        assertThat(level.world.route(walker, 168, 24))
                .anyMatch(point -> point.y() == 8)
                .allMatch(point -> point.y() <= 24);
        for (int column = 4; column < 7; column++) {
            level.world.tiles().setProperty("swamp", column, 1, "pathCost", 1);
        }
        assertThat(level.world.route(walker, 168, 24)).containsExactly(new Point(168, 24));
    }

    @Test
    void aWalkGoesRoundSolidEntitiesAndSaysWhetherItArrived() {
        Entity walker = level.tiles("#########", "#       #", "#       #", "#####  ##", "# #     #", "#########")
                .start()
                .box(19, 19, 10, 10);
        Activity walk = walker.body().walkTo(120, 24, 60);
        level.run(5).box(64, 16, 16, 16).body().setSolid(true);
        level.run(200);
        assertThat(walk.result()).isEqualTo(true);
        MoveTest.assertAt(115, 19, walker);
        Activity hopeless = walker.body().walkTo(24, 72, 60);
        level.run(2);
        assertThat(hopeless.result()).isEqualTo(false);
    }

    @Test
    void routesAndChasesSpanASeamlessWorld() {
        level.files
                .file("scripts/game.lua", "return { engine = '0.2', seamless = true }")
                .file("assets/all.world", """
                {"type": "world", "maps": [
                  {"fileName": "start.tmx", "x": 0, "y": 0, "width": 64, "height": 48},
                  {"fileName": "east.tmx", "x": 64, "y": 0, "width": 64, "height": 48}]}
                """);
        level.tiles(" #  ", " #  ", "    ").save("assets/east.tmx");
        Entity hero = level.script("hero", "")
                .script("thing", "")
                .tiles("    ", "####", "    ")
                .start()
                .spawn("hero", 3, 35, 10, 10);
        Entity chaser = level.run(2).spawn("thing", 3, 3, 10, 10);
        assertThat(level.world.route(chaser, 120, 8)).anyMatch(point -> point.y() == 40);
        chaser.chase(hero, 60);
        level.run(70).runBesideLoaded(150);
        assertThat(chaser.overlaps(hero)).isTrue();
    }

    @Test
    void groupsAndGapsOffTheGridCount() {
        level.tiles("   ~   ", "   ~   ", "   ~   ").objects("""
                <object id="1" x="80" y="-16" width="4" height="25">%1$s</object>
                <object id="2" x="80" y="23" width="4" height="50">%1$s</object>
                """.formatted(Level.properties("solid", true)));
        Entity walker = level.start().box(2, 34, 12, 12);
        assertThat(level.world.route(walker, 104, 40)).isNull();
        walker.body().ignore("water");
        assertThat(level.world.route(walker, 104, 40)).anyMatch(point -> point.y() == 16);
    }

    @Test
    void aGoalThatIsCutOffCostsNoSearchOfTheWholeMap() {
        String[] rows = new String[200];
        Arrays.fill(rows, " ".repeat(99) + "#" + " ".repeat(100));
        rows[10] = rows[14] = "#####" + rows[0].substring(5);
        rows[11] = rows[13] = "    #" + rows[0].substring(5);
        level.tiles(rows).script("thing", "").start();
        Entity walker = level.spawn("thing", 18, 12 * 16 + 2, 12, 12);
        long[] steps = new long[1];
        Runnable vain = () -> {
            steps[0] = 0;
            assertThat(level.world.route(walker, 3000, 3000)).isNull();
            assertThat(steps[0]).as("in points").isBetween(1000L * 150, 12_000L * 150);
        };
        Simulation simulation = Simulation.of(level.world);
        CostMeter meter = simulation.costs;
        simulation.costs = (CostMeter) Proxy.newProxyInstance(
                getClass().getClassLoader(), new Class<?>[] {CostMeter.class}, (proxy, method, given) -> {
                    steps[0] += method.getName().equals("work") ? (Long) given[0] : 0;
                    return method.invoke(meter, given);
                });
        vain.run();
        level.world.tiles().set("ground", 99, 0, null);
        assertThat(level.world.route(walker, 3000, 3000)).isNotNull();
        level.spawn("thing", 64, 12 * 16, 16, 16).body().setSolid(true);
        vain.run();
    }

    private boolean floods(int column, int row, int toColumn, int toRow, boolean[][] seen) {
        if (seen[row][column] || level.world.tiles().get("ground", column, row) != null) {
            return false;
        }
        seen[row][column] = true;
        return (column == toColumn && row == toRow)
                || floods(column + 1, row, toColumn, toRow, seen)
                || floods(column - 1, row, toColumn, toRow, seen)
                || floods(column, row + 1, toColumn, toRow, seen)
                || floods(column, row - 1, toColumn, toRow, seen);
    }

    /** Each room has an opening to the left or upward, so all are joined. */
    private static String[] maze(int side, Random random) {
        char[][] cells = new char[side][side];
        for (int row = 0; row < side; row++) {
            Arrays.fill(cells[row], '#');
            for (int column = 1; row % 2 == 1 && column < side; column += 2) {
                cells[row][column] = ' ';
                boolean upward = column == 1 || (row > 1 && random.nextBoolean());
                cells[upward ? row - 1 : row][upward ? column : column - 1] = row + column > 2 ? ' ' : '#';
            }
        }
        return Arrays.stream(cells).map(String::new).toArray(String[]::new);
    }
}
