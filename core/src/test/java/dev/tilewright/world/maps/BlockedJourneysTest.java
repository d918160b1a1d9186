package dev.tilewright.world.maps;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** A walk to a named place, with something in its way. */
class BlockedJourneysTest extends MapsTest {
    private static final String ANN = "world.state.ann";

    @BeforeEach
    void writeRock() {
        files.script("rock", "return entity { init = function(self) self.solid = true end }");
    }

    @Test
    void aWalkerGoesRoundWhatIsPutInHerWay() {
        map("home", object(1, "npc", "Ann", 32, 96) + object(2, "", "bed", 256, 96));
        walk("home");
        tick(10);
        run("world:at('assets/home.tmx'):spawn('rock', { x = 160, y = 80, width = 16, height = 48 })");
        resume(200);
        assertThat(eval("world.state.walk.result, %s.x, %<s.y".formatted(ANN))).isEqualTo("true 256 96");
    }

    @Test
    void aPlaceThatIsSolidIsReachedAtItsSide() {
        map("home", object(1, "npc", "Ann", 32, 96) + object(2, "rock", "bed", 256, 96));
        walk("home");
        tick(300);
        assertThat(eval("world.state.walk.result, %s:distanceTo(world:at('assets/home.tmx'):find('bed')) < 24"
                        .formatted(ANN)))
                .isEqualTo("true true");
    }

    @Test
    void sheTriesAnotherDoorWhenTheNearestIsWalledOff() {
        map(
                "home",
                (column, row) -> column == 2 ? 2 : 0,
                object(1, "door", "", 0, 96, "map", "farm", "arrival", "porch")
                        + object(2, "npc", "Ann", 64, 96)
                        + object(3, "door", "", 288, 96, "map", "farm", "arrival", "porch"));
        map("farm", object(1, "", "porch", 32, 32) + object(2, "", "bed", 96, 32));
        walk("farm");
        resume(400);
        assertThat(eval("world.state.walk.result, %s.map, %<s.x".formatted(ANN)))
                .isEqualTo("true assets/farm.tmx 96");
    }

    private void walk(String map) {
        start();
        run(ANN + " = world:at('assets/home.tmx'):find('Ann')");
        run("world.state.walk = %s:walkTo('assets/%s.tmx', 'bed', 240)".formatted(ANN, map));
    }
}
