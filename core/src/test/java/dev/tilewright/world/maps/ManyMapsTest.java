package dev.tilewright.world.maps;

import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.tilewright.world.internal.sim.Simulation;
import java.lang.management.ManagementFactory;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ManyMapsTest extends MapsTest {
    private static final String FARM = "world:at('assets/farm.tmx')";

    @BeforeEach
    void writeFarm() {
        map("farm", object(1, "npc", "Mara", 32, 32) + object(2, "hero", "", 64, 64));
    }

    @Test
    void aMapThatIsAskedForIsLoadedWithoutASecondHeroAndSleeps() {
        start();
        run("world.state.farm = " + FARM + " world.state.farm:spawn('npc', { name = 'Bob' })");
        tick(5);
        assertThat(eval("#" + FARM + ":all(), " + FARM
                        + ":find('Mara').ticks, world:find('Bob'), world.camera.target.map"))
                .isEqualTo("2 0 nil assets/start.tmx");
        resume(1);
        assertThat(eval("world.state.farm.map, world.state.farm:find('Bob').map"))
                .isEqualTo("assets/farm.tmx assets/farm.tmx");
    }

    @Test
    void anAwakeMapTicksAndItsEntitiesFindItAsTheirWorld() {
        start();
        run(FARM + ".awake = true");
        tick(5);
        resume(5);
        run(FARM + ".awake = false");
        tick(9);
        assertThat(eval(FARM + ":find('Mara').ticks, " + FARM + ":find('Mara').saw, world.map"))
                .isEqualTo("10 assets/farm.tmx assets/start.tmx");
    }

    @Test
    void thePropertyKeepsAMapAwakeOnceThePlayerHasLeft() {
        files.map(
                "assets/start.tmx",
                "<properties><property name=\"awake\" type=\"bool\" value=\"true\"/></properties><objectgroup id=\"1\">"
                        + object(1, "npc", "Ann", 0, 0) + "</objectgroup>");
        start();
        run("world:go('assets/farm.tmx')");
        tick(7);
        assertThat(eval("world.map, world:at('assets/start.tmx'):find('Ann').ticks"))
                .isEqualTo("assets/farm.tmx 7");
    }

    @Test
    void aSleeperLearnsHowLongItSlept() {
        files.script(
                "crop",
                "return entity { init = function(self) self:on('wake', 'grow') end, grow = function(self, s) print(s, world.slept) end }");
        map("start", object(1, "hero", "", 16, 16) + object(2, "crop", "", 0, 0));
        start();
        run("world:go('assets/farm.tmx')");
        tick(1);
        resume(119);
        run("world:go('assets/start.tmx')");
        tick(1);
        assertThat(files.printed).containsExactly("2\t2");
    }

    @Test
    void aTransferWaitsForTheTicksEndAndLeavesThePlayer() {
        map("start", object(1, "hero", "", 16, 16) + object(2, "npc", "Ann", 0, 0));
        start();
        run("world.state.ann = world:find('Ann') world.state.ann:transfer('assets/farm.tmx', 40, 50)");
        assertThat(eval("world.state.ann.map")).isEqualTo("assets/start.tmx");
        resume(3);
        assertThat(
                        eval(
                                "world.map, world:find('Ann'), " + FARM
                                        + ":find('Ann') == world.state.ann, world.state.ann.x, world.state.ann.ticks, world.state.ann.layer"))
                .isEqualTo("assets/start.tmx nil true 40 1 things");
        assertThat(eval("world:byId(world.state.ann.id).name, world:byId(1).type, world:byId(2)"))
                .isEqualTo("Ann hero nil");
    }

    @Test
    void aCreatedMapWorksLikeAFileAndIsSaved() {
        start();
        run("""
                local mine = world:create("mine/3", { like = "assets/farm.tmx", width = 80, height = 60 })
                mine.tiles:set("ground", 79, 59, "wall")
                mine:spawn("npc", { name = "stairs", x = 160, y = 96, width = 16, height = 16 })
                world:go("mine/3", "stairs")
                """);
        tick(1);
        resume(2);
        assertThat(
                        eval(
                                "world.map, world.tiles.columns, #world:all(), world.player.x, world:solidAt(79 * 16 + 8, 59 * 16 + 8)"))
                .isEqualTo("mine/3 80 2 160 true");
        assertThat(refusal("world:create('mine/3', {})")).contains("already; forget it first");
        assertThat(refusal("world:create('assets/farm.tmx', {})")).contains("already");
        assertThat(refusal("world:forget('mine/3')")).contains("go to another map first");
        run("world.state.stairs = world:find('stairs') world:go('assets/start.tmx') world:forget('mine/3')");
        tick(1);
        resume(1);
        assertThat(eval("world:hasMap('mine/3'), world.state.stairs.removed")).isEqualTo("false true");
        assertThat(problems()).isEmpty();
    }

    @Test
    void forgettingBringsBackTheMapAsItsFileHasIt() {
        start();
        run(
                "local farm = " + FARM
                        + " world.state.mara = farm:find('Mara') world.state.mara:remove() farm.tiles:set('ground', 1, 1, 'wall') farm.awake = true");
        run("world:forget('assets/farm.tmx')");
        resume(1);
        assertThat(eval(FARM + ":find('Mara').id, " + FARM + ".tiles:get('ground', 1, 1), " + FARM + ".awake"))
                .isEqualTo("1 nil false");
        resume(1);
    }

    @Test
    void forgettingTheMapInPlayBeginsItAgainWithTheSameHero() {
        map("start", object(1, "hero", "", 16, 16) + object(2, "npc", "Ann", 0, 0));
        start();
        hold("right", 10);
        run("world.player.gold = 7 world:find('Ann'):remove() world:forget(world.map)");
        tick(1);
        assertThat(eval("#world:all(), world.player.gold, world.player.x, world:find('Ann').ticks"))
                .isEqualTo("2 7 16 0");
        resume(2);
    }

    @Test
    void aWalkerGoesThroughDoorsAndOverAnEdgeUnseenAndIsSavedOnTheWay() {
        map(
                "home",
                object(1, "npc", "Ann", 32, 32) + object(2, "door", "", 200, 32, "map", "west", "arrival", "porch"));
        map(
                "west",
                (column, row) -> column == 19 && row != 12 ? 2 : 0,
                object(1, "door", "porch", 32, 32, "map", "home", "arrival", "Ann"));
        map(
                "east",
                (column, row) -> column == 5 && row > 2 ? 2 : 0,
                object(1, "door", "", 200, 200, "map", "farm", "arrival", "Mara"));
        map("farm", object(1, "", "Mara", 32, 32) + object(2, "", "bed", 160, 96));
        world("west", "east");
        start();
        run(
                "world.state.ann = world:at('assets/home.tmx'):find('Ann') world.state.walk = world.state.ann:walkTo('assets/farm.tmx', 'bed', 240)");
        StringBuilder passed = new StringBuilder();
        for (int i = 0; i < 20; i++) {
            resume(20);
            String map = eval("world.state.ann.map");
            passed.append(passed.indexOf(map) < 0 ? map + " " : "");
        }
        assertThat(passed).hasToString("assets/home.tmx assets/west.tmx assets/east.tmx assets/farm.tmx ");
        assertThat(eval("world.state.walk.result, world.state.ann.x, world.state.ann.y, world.map"))
                .isEqualTo("true 160 96 assets/start.tmx");
        String ticks = eval("world.state.ann.ticks");
        tick(5);
        assertThat(eval("world.state.ann.ticks")).as("its map sleeps again").isEqualTo(ticks);
    }

    @Test
    void aWalkWithNoWayEndsAndOneToNowhereIsRefused() {
        start();
        run("world.state.walk = world:spawn('npc'):walkTo('assets/farm.tmx', 'Mara', 60)");
        tick(200);
        assertThat(eval("world.state.walk.done, world.state.walk.result")).isEqualTo("true false");
        assertThat(refusal("world.player:walkTo('assets/farm.tmx', 'Maro', 60)"))
                .contains("no object named \"Maro\"; did you mean \"Mara\"?");
    }

    @Test
    void aMapLoadedFromAfarGetsNoSecondHeroFromASave() {
        map("cave", object(1, "hero", "", 48, 48));
        start();
        run("world:at('assets/cave.tmx')");
        resume(1);
        assertThat(eval("#world:at('assets/cave.tmx'):all('hero')")).isEqualTo("0");
    }

    @Test
    void aMapToldToSleepBetweenTicksDoesNotTickAgain() {
        map("cave", object(1, "npc", "", 48, 48));
        start();
        run("world:at('assets/cave.tmx').awake = true");
        tick(3);
        run("world:at('assets/cave.tmx').awake = false");
        tick(3);
        assertThat(eval("world:at('assets/cave.tmx'):first('npc').ticks")).isEqualTo("3");
    }

    @Test
    void aForgottenMapHasItsOwnLightAgain() {
        map("cave", "");
        start();
        run("world:at('assets/cave.tmx').ambient = '#ff0000' world:forget('assets/cave.tmx')");
        tick(1);
        assertThat(eval("world:at('assets/cave.tmx').ambient")).isEqualTo("#ffffffff");
    }

    @Test
    void aScriptMayKeepACreatedMapThatHasBeenForgotten() {
        start();
        run("world.state.mine = world:create('mine', { like = 'assets/start.tmx' })");
        run("world:forget('mine')");
        resume(1);
        run("world:create('mine', { like = 'assets/start.tmx' })");
        assertThat(eval("world.state.mine.map, world.state.mine == world:at('mine')"))
                .isEqualTo("mine true");
    }

    @Test
    void keepingTrackOfMapsAllocatesNothingInATick() {
        start();
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long least = Long.MAX_VALUE;
        for (int tick = 0; tick < 200; tick++) {
            long before = threads.getCurrentThreadAllocatedBytes();
            Simulation.of(game.world()).advance(true, true);
            least = Math.min(least, threads.getCurrentThreadAllocatedBytes() - before);
        }
        assertThat(least).isZero();
    }
}
