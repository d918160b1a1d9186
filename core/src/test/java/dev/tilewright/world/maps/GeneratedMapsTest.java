package dev.tilewright.world.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.tiled.TileLayer;
import dev.tilewright.world.internal.sim.Simulation;
import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;

class GeneratedMapsTest extends MapsTest {
    @Test
    void aMillionCellsFitTheBudgetsAndMakeASmallSave() throws IOException {
        start();
        run("""
                local tiles = world:create("cave", { width = 1000, height = 1000 }).tiles
                for row = 0, 999 do for column = 0, 999 do tiles:set("ground", column, row, (row * 7 + column * 3) % 11 == 0 and 1 or 2) end end
                """);
        resume(1);
        assertThat(Files.size(folder.resolve("test.save"))).isLessThan(50_000);
        assertThat(
                        eval(
                                "world:at('cave').tiles:get('ground', 0, 990).type, world:at('cave').tiles:get('ground', 999, 999).type"))
                .isEqualTo("grass wall");
    }

    @Test
    void scatteredChangesAreLimitedOnlyByASettingThatTheRefusalNames() {
        String scatter = "local tiles = world:create('big', { width = 100000, height = 100000 }).tiles "
                + "for i = 1, 50000 do tiles:set('ground', math.random(0, 99999), math.random(0, 99999), 'wall') end";
        start();
        run(scatter);
        settings("limits = { tileMemory = 2 }");
        start();
        assertThat(refusal(scatter)).contains("changed tiles take 2 MB", "limits.tileMemory");
    }

    @Test
    void blocksAreFilledAndCopiedOntoThemselves() {
        start();
        run(
                "world.tiles:fill('ground', 0, 0, 2, 1, 'wall') world.tiles:set('ground', 2, 0, 'grass') world.tiles:copy('ground', 0, 0, 4, 1, 1, 0)");
        assertThat(
                        eval(
                                "world.tiles:get('ground', 2, 0).type, world.tiles:get('ground', 3, 0).type, world.tiles:get('ground', 4, 0), world:solidAt(40, 8)"))
                .isEqualTo("wall grass nil true");
        assertThat(refusal("world.tiles:fill('ground', 18, 0, 3, 1, 'wall')")).contains("column 20, row 0 is outside");
    }

    @Test
    void eachStampOfARoomHasItsOwnEntitiesAndReferences() {
        map(
                "room",
                (column, row) -> column == 1 && row == 2 ? 2 : 0,
                object(1, "", "bed", 64, 32)
                        + "<object id=\"2\" type=\"npc\" name=\"guest\" x=\"32\" y=\"16\"><properties><property name=\"home\" type=\"object\" value=\"1\"/></properties></object>");
        start();
        run("""
                local inn = world:create("inn", { width = 40, height = 15 })
                inn.tiles:fill("ground", 0, 0, 40, 15, "grass")
                inn.tiles:stamp("assets/room.tmx", 0, 0)
                world.state.made = inn.tiles:stamp("assets/room.tmx", 20, 0)
                """);
        resume(1);
        assertThat(
                        eval(
                                "#world:at('inn'):all(), world.state.made[2].x, world.state.made[2].properties.home.x, world:at('inn').tiles:get('ground', 21, 2).type, world:at('inn').tiles:get('ground', 20, 0).type"))
                .isEqualTo("4 352 384 wall grass");
        assertThat(refusal("world:at('inn').tiles:stamp('assets/room.tmx', 21, 0)"))
                .contains("is outside");
    }

    @Test
    void sleepingMapsGiveUpTheirCellsAndKeepWhatChanged() {
        String cells = "1,".repeat(999_999) + "2";
        String map =
                "<map orientation=\"orthogonal\" width=\"1000\" height=\"1000\" tilewidth=\"16\" tileheight=\"16\">"
                        + TILES
                        + "<layer id=\"1\" name=\"ground\" width=\"1000\" height=\"1000\"><data encoding=\"csv\">"
                        + cells + "</data></layer></map>";
        start();
        for (int i = 0; i < 12; i++) {
            files.file("assets/big" + i + ".tmx", map);
            run("world:go('assets/big" + i + ".tmx')");
            tick(1);
            run("world.tiles:set('ground', 5, 5, 'wall')");
        }
        TileLayer first = (TileLayer) Simulation.of(game.world())
                .maps
                .get("assets/big0.tmx")
                .tileMap()
                .allLayers()
                .get(0);
        assertThat(first.grid().bytes()).isZero();
        assertThat(
                        eval(
                                "world:at('assets/big0.tmx'):solidAt(88, 88), world:at('assets/big0.tmx').tiles:get('ground', 999, 999).type"))
                .isEqualTo("true wall");
    }
}
