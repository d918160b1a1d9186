package dev.tilewright.world.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.game.Snapshot;
import dev.tilewright.world.internal.sim.MapInstance;
import dev.tilewright.world.internal.sim.Simulation;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class SeamlessTest extends MapsTest {
    @BeforeEach
    void writeWorld() {
        settings("seamless = true");
        for (int i = 1; i < 8; i++) {
            map("m" + i, object(1, "npc", "npc" + i, 32, 96) + object(2, "hero", "", 0, 0));
        }
        world("start", "m1", "m2", "m3", "m4", "m5", "m6", "m7");
    }

    @Test
    void thePlayerWalksOnInTheWorldsCoordinatesWhileMapsWakeAndSleep() {
        start();
        assertThat(awake()).containsExactly("assets/m1.tmx", "assets/start.tmx");
        game.controls().press("right");
        tick(700);
        game.controls().release("right");
        tick(1);
        assertThat(eval("world.map, world.player.x, #world:all('hero'), world:find('npc5').x, world.camera.x"))
                .isEqualTo("assets/m4.tmx 1416 1 1632 1424");
        assertThat(awake()).containsExactly("assets/m2.tmx", "assets/m3.tmx", "assets/m4.tmx", "assets/m5.tmx");
        resume(30);
        assertThat(problems()).isEmpty();
    }

    @Test
    void mapsWakeAroundEachCameraOfASplitScreen() {
        start();
        eval("world.camera:split({ world.player, world:at('assets/m6.tmx'):find('npc6') })");
        tick(5);
        assertThat(awake()).contains("assets/start.tmx", "assets/m6.tmx").doesNotContain("assets/m3.tmx");
        eval("world.camera:split({ world.player })");
        tick(2);
        assertThat(awake()).doesNotContain("assets/m6.tmx");
    }

    @Test
    void anEntityCrossesToTheNeighbourOfItsOwnSnapshot() {
        start();
        Snapshot early = game.snapshot();
        hold("right", 170);
        Snapshot first = game.snapshot();
        hold("right", 200);
        String hash = game.hash();
        // The same walk loads the far maps a second time, as other objects.
        game.restore(early);
        hold("right", 170);
        game.restore(first);
        hold("right", 200);
        assertThat(game.hash()).isEqualTo(hash);
        assertThat(problems()).isEmpty();
    }

    @Test
    void motionQueriesAndTilesCrossTheBorder() {
        map("m1", (column, row) -> column == 2 ? 2 : 0, object(1, "npc", "Ann", 0, 96));
        start();
        assertThat(
                        eval(
                                "world:solidAt(360, 8), world:raycast(300, 8, 400, 8).tile.column, #world:inRect(300, 90, 40, 20), world:nearest(0, 0, 'npc').name"))
                .isEqualTo("true 2 1 Ann");
        assertThat(eval("#world:all('npc'), #world:at('assets/start.tmx'):all('npc')"))
                .isEqualTo("1 0");
        hold("right", 300);
        assertThat(eval("world.map, world.player.x")).isEqualTo("assets/m1.tmx 336");
    }

    @Test
    void aTouchOverTheBorderBeginsOnceThoughTheEntityChangesMaps() {
        files.script("ghost", """
                local Ghost = entity {}
                function Ghost:update() self.x = self.x + 1 end
                function Ghost:touch(other) print("touch " .. other.name .. " from " .. world.map) end
                function Ghost:leave(other) print("leave " .. other.name .. " from " .. world.map) end
                return Ghost
                """);
        map("start", object(1, "hero", "", 16, 16) + object(2, "ghost", "", 290, 96));
        map("m1", object(1, "npc", "Ann", 0, 96));
        start();
        tick(20);
        resume(3);
        tick(40);
        assertThat(files.printed).containsExactly("touch Ann from assets/start.tmx", "leave Ann from assets/m1.tmx");
    }

    @Test
    void aRouteLeadsThroughTheNeighbourAndAWalkerCrossesSleepingMaps() {
        map(
                "start",
                (column, row) -> row == 7 ? 2 : 0,
                object(1, "hero", "", 16, 16) + object(2, "npc", "Ann", 32, 200));
        start();
        assertThat(eval("#world:route(world.player, 24, 200) > 2")).isEqualTo("true");
        run(
                "world.state.ann = world:find('Ann') world.state.walk = world.state.ann:walkTo('assets/m6.tmx', 'npc6', 600)");
        tick(100);
        resume(200);
        assertThat(eval("world.state.walk.result, world.state.ann.map, world.state.ann.x"))
                .isEqualTo("true assets/m6.tmx 1952");
        assertThat(awake()).containsExactly("assets/m1.tmx", "assets/m2.tmx", "assets/start.tmx");
    }

    @Test
    void aDoorLeadsOutOfTheWorldAndBackIntoItsCoordinates() {
        map("cave", "");
        start();
        run("world:go('assets/cave.tmx')");
        tick(1);
        assertThat(awake()).containsExactly("assets/cave.tmx");
        run("world:go('assets/m3.tmx', 'npc3')");
        tick(1);
        assertThat(eval("world.player.x")).isEqualTo("992");
        assertThat(awake()).contains("assets/m2.tmx", "assets/m3.tmx");
    }

    @Test
    void aBrokenNeighbourIsReportedOnceAndLeavesAHole() {
        files.file("assets/m1.tmx", "<map");
        start();
        hold("right", 200);
        assertThat(problems()).singleElement().asString().contains("assets/m1.tmx");
        assertThat(eval("world.map")).isEqualTo("assets/start.tmx");
    }

    private List<String> awake() {
        return Simulation.of(game.world()).active.maps().stream()
                .map(MapInstance::path)
                .toList();
    }
}
