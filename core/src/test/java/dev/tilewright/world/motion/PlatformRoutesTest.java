package dev.tilewright.world.motion;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.time.Activity;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Routes for bodies with gravity. A level begins at {@code S} and ends at {@code E}. */
class PlatformRoutesTest {
    private Level level;

    @BeforeEach
    void makeLevel(@TempDir Path folder) {
        level = new Level(folder).modern();
    }

    private Point end;

    static List<Arguments> levels() {
        return List.of(
                of("hills", 0, 0, true, "    /#\\    ", "S  /###\\ E ", "###########"),
                of("a gap", 280, 0, true, "", "S       E", "###  ####"),
                of("a gap that is too wide", 280, 0, false, "", "S           E", "###       ###"),
                of("a gap under a low ceiling", 280, 0, true, "########", "", "S      E", "### ####"),
                of("steps", 280, 0, true, "         E", "       ###", "", "    ##", "S", "###"),
                of("a wall that is too high", 280, 0, false, "  #", "  #", "  #", "S # E", "#####"),
                of("the lip of a ledge", 280, 0, true, "", "E", "###", "S", "######"),
                of("one-way platforms upward", 280, 0, true, "#E#", "#-#", "# #", "#-#", "#S#", "###"),
                of("one-way platforms downward", 0, 0, true, "#S#", "#-#", "# #", "#-#", "#E#", "###"),
                of("a long fall", 0, 0, true, "S", "## #", "", "", "", "", "", "", "", "", "", "", "E", "####"),
                of("a ladder upward", 0, 50, true, "     E", "##H###", "  H", "  H", "S H", "######"),
                of("a ladder that it cannot climb", 0, 0, false, "     E", "##H###", "  H", "  H", "S H", "######"),
                of("a ladder downward", 0, 50, true, "     S", "##H###", " #H#", " #H#", "E H", "######"),
                of(
                        "a ladder over a pit",
                        280,
                        50,
                        true,
                        "        E",
                        "     H###",
                        "     H",
                        "     H",
                        "     H",
                        "S    H",
                        "###"),
                of("a ledge beside a ladder", 0, 50, true, "  H", "  H E", "  H###", "  H", "S H", "######"),
                of("a half block", 200, 0, true, "", "S _ E", "#####"));
    }

    private static Arguments of(String name, double jump, double climb, boolean arrives, String... rows) {
        return Arguments.of(name, jump, climb, arrives, rows);
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("levels")
    void aWalkerGetsWhereItCan(String name, double jump, double climb, boolean arrives, String[] rows) {
        Entity walker = start(jump, climb, rows);
        for (double pace : new double[] {1, 0.4}) {
            for (double width : new double[] {6, 12, 16}) {
                Entity one = walker(walker.centerX() - width / 2, walker.y(), width, jump, climb);
                one.body().setTimeScale(pace);
                Activity walk = one.body().walkTo(end.x(), end.y(), 80);
                for (int tick = 0; tick < 1000 && !walk.done(); tick++) {
                    level.run(1);
                }
                assertThat(walk.result())
                        .as("%s wide at the pace %s", width, pace)
                        .isEqualTo(arrives);
                assertThat(one.centerX()).isCloseTo(arrives ? end.x() : walker.centerX(), within(1e-6));
                assertThat(one.body().bottom())
                        .isCloseTo(arrives ? end.y() + 8 : walker.body().bottom(), within(1e-6));
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 9, 14, 29})
    void inARandomLevelEveryRouteThatIsFoundCanBeWalked(int seed) {
        Random random = new Random(seed);
        String[] rows = new String[14];
        for (int row = 0; row < rows.length; row++) {
            StringBuilder line = new StringBuilder("#");
            for (int column = 0; column < 24; column++) {
                boolean ladder = column % 11 == 5 && (row + seed) % 7 > 1;
                line.append(
                        row == 13
                                ? '#'
                                : ladder ? 'H' : random.nextInt(5) > 0 ? ' ' : "###--_/\\".charAt(random.nextInt(8)));
            }
            rows[row] = line + "#";
        }
        level.tiles(rows).script("thing", "").start();
        int arrived = 0;
        for (int trip = 0; trip < 30; trip++) {
            double x = 18 + 16 * random.nextInt(24);
            double y = 1 + 16 * random.nextInt(13);
            if (level.world.solidAt(x, y, 12, 14)) {
                continue;
            }
            Entity walker = walker(x, y, 12, 280, 50);
            level.run(60);
            Point start = new Point(walker.x(), walker.y());
            Activity walk = walker.body().walkTo(24 + 16 * random.nextInt(24), 8 + 16 * random.nextInt(13), 80);
            level.run(1);
            boolean found = !walk.done();
            for (int tick = 0; tick < 3000 && !walk.done(); tick++) {
                level.run(1);
            }
            if (found) {
                assertThat(walk.result())
                        .as(
                                "trip %d from %s, at %s, %s of%n%s",
                                trip, start, walker.x(), walker.y(), String.join("\n", rows))
                        .isEqualTo(true);
                arrived++;
            }
            walker.remove();
        }
        assertThat(arrived).isGreaterThan(5);
    }

    @Test
    void chasersFollowOverLedgesAndGoOnAlikeAfterALoad() {
        Entity first =
                start(280, 50, "          E ", "     ###H###", "        H", "        H", "S       H", "###  #######");
        List<Entity> chasers = List.of(first, walker(20, first.y(), 12, 280, 50), walker(100, first.y(), 12, 280, 50));
        Entity hero = walker(end.x(), 0, 12, 0, 0);
        chasers.forEach(chaser -> chaser.chase(hero, 80));
        for (int i = 0; i < 8; i++) {
            level.runBesideLoaded(37);
        }
        assertThat(chasers).allMatch(hero::overlaps);
        hero.teleport(2, 50);
        level.run(300);
        assertThat(chasers).allMatch(hero::overlaps);
    }

    @Test
    void aChaserThatCannotGetThereWaitsAtTheEdge() {
        Entity chaser = start(0, 0, "S       E", "####  ###");
        chaser.chase(walker(end.x(), 0, 12, 0, 0), 80);
        level.run(300);
        assertThat(chaser.centerX()).isBetween(56.0, 70.0);
        assertThat(chaser.body().bottom()).isEqualTo(16);
    }

    @Test
    void theWalkOfOneWhoFallsOffTheMapEnds() {
        Activity walk = start(280, 0, "S   E", "  ###").body().walkTo(end.x(), end.y(), 80);
        level.run(60);
        assertThat(walk.result()).isEqualTo(false);
    }

    @Test
    void aJourneyJumpsOnEachMap() {
        level.tiles("", "", "###  ###")
                .objects(
                        "<object id='1' name='in' y='16' width='16' height='16'/><object id='2' name='bed' x='112' y='16' width='16' height='16'/>")
                .save("assets/home.tmx");
        level.objects("<object id='1' type='door' x='112' y='16' width='16' height='16'>"
                + Level.properties("map", "assets/home.tmx", "arrival", "in") + "</object>");
        Entity walker = start(280, 0, "", "S      E", "###  ###");
        Activity journey = walker.body().walkTo("assets/home.tmx", "bed", 80);
        level.run(400);
        assertThat(journey.result()).isEqualTo(true);
        assertThat(level.world.at("assets/home.tmx").all("thing")).containsExactly(walker);
        assertThat(walker.centerX()).isCloseTo(120, within(1e-6));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("levels")
    void aRouteIsThereWhereAWalkArrives(String name, double jump, double climb, boolean arrives, String[] rows) {
        Entity walker = start(jump, climb, rows);
        List<Point> route = level.world.route(walker, end.x(), end.y(), 80);
        assertThat(route != null).isEqualTo(arrives);
        if (arrives) {
            assertThat(route.get(route.size() - 1).x()).isCloseTo(end.x(), within(1e-6));
            assertThat(route).noneMatch(point -> level.world.solidAt(point.x() - 5, point.y() - 6, 10, 12));
        }
    }

    @Test
    void aRouteShowsTheArcOfAJumpThatItsSpeedAllows() {
        Entity walker = start(280, 0, "", "", "S       E", "###  ####");
        assertThat(level.world.route(walker, end.x(), end.y())).anyMatch(point -> point.y() < walker.centerY() - 3);
        assertThat(level.world.route(walker, end.x(), end.y(), 10)).isNull();
        assertThat(level.world.route(walker, end.x(), end.y(), 0)).isNull();
    }

    @ParameterizedTest
    @CsvSource({"false, false", "false, true", "true, false", "true, true"})
    void aJourneyCrossesEdgesOnFloorsAndLadders(boolean seamless, boolean isPlayer) {
        String bed = "<object id='1' name='bed' x='%d' y='%d' width='16' height='16'/>";
        level.tiles("", "", "", "#####H##", "     H  ", "     H  ")
                .objects(bed.formatted(16, 32))
                .save("assets/loft.tmx");
        level.tiles("     H  ", "     H  ", "     H  ", "###  H  ", "     H  ", "########")
                .save("assets/east.tmx");
        level.files.file("assets/all.world", """
                {"maps": [{"fileName": "start.tmx", "x": 0, "y": 96, "width": 128, "height": 96},
                {"fileName": "east.tmx", "x": 128, "y": 96, "width": 128, "height": 96},
                {"fileName": "loft.tmx", "x": 128, "y": 0, "width": 128, "height": 96}]}""");
        level.files.file(
                "scripts/game.lua", "return { engine = '0.2', width = 16, height = 16, seamless = " + seamless + " }");
        // The nearest opening is behind a wall, so the way is over the upper floor.
        level.tiles("", "", "", "   #####", "     #  ", "########").objects(bed.formatted(0, 64));
        level.script("thing", "").start();
        Entity walker = walker(2, seamless ? 162 : 66, 12, 280, 50);
        if (isPlayer) {
            walker.setPersistent(true);
            level.world.setPlayer(walker);
        }
        for (String map : List.of("assets/loft.tmx", "assets/start.tmx")) {
            Activity journey = walker.body().walkTo(map, "bed", 80);
            level.run(100).runBesideLoaded(500);
            assertThat(journey.result())
                    .as(
                            "at %s, %s of %s",
                            walker.x(), walker.y(), walker.world().map())
                    .isEqualTo(true);
            assertThat(walker.world().map()).isEqualTo(map);
            assertThat(walker.body().grounded()).isTrue();
        }
    }

    private Entity start(double jump, double climb, String... rows) {
        Point from = null;
        for (int row = 0; row < rows.length; row++) {
            from = rows[row].contains("S") ? new Point(16 * rows[row].indexOf('S'), 16 * row) : from;
            end = rows[row].contains("E") ? new Point(16 * rows[row].indexOf('E') + 8, 16 * row + 8) : end;
        }
        level.tiles(Arrays.stream(rows).map(row -> row.replaceAll("[SE]", " ")).toArray(String[]::new));
        level.script("thing", "").start();
        return walker(from.x() + 2, from.y() + 2, 12, jump, climb);
    }

    private Entity walker(double x, double y, double width, double jump, double climb) {
        Entity walker = level.spawn("thing", x, y, width, 14);
        walker.body().setGravity(900);
        walker.body().setJumpSpeed(jump);
        walker.body().setClimbSpeed(climb);
        return walker;
    }
}
