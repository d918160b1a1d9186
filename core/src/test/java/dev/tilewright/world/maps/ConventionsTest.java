package dev.tilewright.world.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.check.Checker;
import dev.tilewright.tiled.Layer;
import dev.tilewright.world.internal.sim.Simulation;
import org.junit.jupiter.api.Test;

class ConventionsTest extends MapsTest {
    private void writeForeignMap() {
        files.map(
                "assets/start.tmx",
                TILES + layer(1, "Collision", (column, row) -> column == 3 ? 1 : 0)
                        + "<objectgroup id=\"2\" name=\"Enemies\">" + object(1, "Walker", "Ann", 128, 0)
                        + "</objectgroup>"
                        + "<objectgroup id=\"3\" name=\"Blocks\">" + object(2, "", "", 160, 0) + "</objectgroup>");
        files.file("scripts/systems/port.lua", """
                local Port = entity {}
                function Port:prepare()
                  for _, object in ipairs(world:objects()) do
                    if object.layer == "Enemies" then object.type = "npc" object:set("ticks", 5) else object:set("solid", true) end
                  end
                  local walls = world:layer("Collision")
                  walls.solid, walls.visible, world.background = true, false, "#102030"
                end
                return Port
                """);
    }

    @Test
    void prepareGivesTypesPropertiesAndSolidityThatOutlastASave() {
        writeForeignMap();
        start();
        resume(2);
        assertThat(
                        eval(
                                "world:find('Ann').type, world:find('Ann').ticks, world:solidAt(56, 8), world:solidAt(168, 8), world:layer('Collision').visible, world.background"))
                .isEqualTo("npc 7 true true false #ff102030");
        assertThat(refusal("world:objects()[1].type = 'hero'")).contains("only in a system's prepare");
        assertThat(problems()).isEmpty();
    }

    @Test
    void checkSeesTheMapAsPrepared() {
        writeForeignMap();
        files.script(
                "lost",
                "return entity { init = function() world:system('prot') world:at('assets/nowhere.tmx') world:go(world:create('pit', {}).map) world:go('pit') end }");
        assertThat(Checker.check(setup()))
                .extracting(problem -> problem.code())
                .containsExactlyInAnyOrder("unknown-type", "missing-map");
    }

    @Test
    void aLayerChangesInPlayThroughItsGroupAndCanBeKeptAndTweened() {
        files.map(
                "assets/start.tmx",
                TILES + "<group id=\"5\" name=\"house\">" + layer(1, "roof", (column, row) -> 2) + "</group>"
                        + "<objectgroup id=\"2\">" + object(1, "npc", "Ann", 0, 0) + "</objectgroup>");
        start();
        run(
                "local ann = world:find('Ann') ann.house = world:layer('house') ann:tween({ ['house.opacity'] = 0.5 }, 0.1) world:solidAt(0, 0) world:layer('roof').solid = false");
        tick(2);
        resume(10);
        Layer roof = game.world().tileMap().allLayers().get(1);
        assertThat(Simulation.of(game.world()).shown().layers.style(roof).opacity())
                .isEqualTo(0.5);
        assertThat(eval("world:solidAt(8, 8), world:find('Ann').house == world:layer('house'), #world:layers()"))
                .isEqualTo("false true 3");
        assertThat(refusal("world:layer('rof')")).contains("did you mean \"roof\"?");
    }

    @Test
    void doorsThatPrepareMakesAreKnownToWalksAndToCheck() {
        map("start", object(1, "npc", "Ann", 16, 16) + object(2, "hall", "portal", 64, 16));
        map("hall", object(1, "", "spawn", 16, 16) + object(2, "attic", "portal", 64, 16));
        map(
                "attic",
                object(1, "", "spawn", 16, 16)
                        + "<object id='2' name='bed' type='arrival' gid='2147483650' x='64' y='32'/>");
        files.file("scripts/systems/port.lua", """
                local Port = entity {}
                function Port:prepare()
                  for _, object in ipairs(world:objects()) do
                    if object.name == "spawn" then object.name = "way in" end
                    if object.name == "portal" then
                      object:set("map", object.type) object:set("arrival", "way in") object.type = "door"
                    end
                    object.visible = object.gid ~= 2
                  end
                end
                return Port
                """);
        assertThat(Checker.check(setup())).isEmpty();
        start();
        run("world:find('Ann'):walkTo('assets/attic.tmx', 'bed', 120)");
        tick(10);
        resume(90);
        assertThat(
                        eval(
                                "world:at('assets/attic.tmx'):find('Ann').x, world:at('assets/attic.tmx'):find('bed').sprite.visible"))
                .isEqualTo("48 false");
    }

    @Test
    void tilesGetShapes() {
        map("start", (column, row) -> row == 1 ? 1 : 0, "");
        start();
        run(
                "world.tiles:setShapes(world.tiles:catalog()[1].gid, { { y = 8, height = 8 }, { points = { { x = 0, y = 0 }, { x = 4, y = 0 }, { x = 0, y = 4 } } } })");
        resume(1);
        assertThat(eval("world:solidAt(8, 20), world:solidAt(8, 28), world:solidAt(1, 17)"))
                .isEqualTo("false true true");
    }

    @Test
    void reservedPropertiesAreRenamedOrTurnedOff() {
        settings("reserved = { solid = 'collides', persistent = false, musik = false }");
        map(
                "start",
                (column, row) -> column == 0 ? 2 : 0,
                object(1, "", "", 64, 0, "collides", "true")
                        + "<object id=\"2\" type=\"npc\"><properties><property name=\"persistent\" type=\"bool\" value=\"true\"/></properties></object>");
        start();
        assertThat(eval("world:solidAt(8, 8), world:solidAt(72, 8), world:first('npc').persistent"))
                .isEqualTo("false true false");
        assertThat(problems())
                .singleElement()
                .asString()
                .contains("scripts/game.lua:1", "\"musik\" is no reserved property; did you mean \"music\"?");
    }

    @Test
    void aSpawnedEntityJoinsThePlayersLayerAndNotABlendedOneAbove() {
        files.map(
                "assets/start.tmx",
                "<objectgroup id=\"1\" name=\"actors\">" + object(1, "hero", "", 0, 0) + "</objectgroup>"
                        + "<objectgroup id=\"2\" name=\"night\" mode=\"multiply\">" + object(2, "npc", "", 0, 0)
                        + "</objectgroup><objectgroup id=\"3\" name=\"notes\"/>");
        start();
        assertThat(eval("world:spawn('npc').layer")).isEqualTo("actors");
    }
}
