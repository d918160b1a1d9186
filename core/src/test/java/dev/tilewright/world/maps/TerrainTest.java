package dev.tilewright.world.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.files.GameFiles;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.TileLayer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** In the corner set, a tile's id has a bit for each corner that is tilled: 1 top right, 2, 4, and 8 top left. */
class TerrainTest extends MapsTest {
    private void corners(IntPredicate has, String more, String extraTiles) {
        String tiles = IntStream.range(0, 16)
                .filter(has)
                .mapToObj(id -> "<wangtile tileid=\"%d\" wangid=\"0,%d,0,%d,0,%d,0,%d\"/>"
                        .formatted(id, 1 + (id & 1), 1 + (id >> 1 & 1), 1 + (id >> 2 & 1), 1 + (id >> 3)))
                .collect(Collectors.joining());
        tileset(
                more
                        + "<wangsets><wangset name=\"farm\" type=\"corner\"><wangcolor name=\"grass\"/><wangcolor name=\"Tilled\"/>"
                        + tiles + extraTiles + "</wangset></wangsets>",
                1);
    }

    private void tileset(String contents, int gid) {
        files.file("assets/soil.png", blankPicture(512, 16));
        files.map(
                "assets/start.tmx",
                "<tileset firstgid=\"1\" name=\"soil\" tilewidth=\"16\" tileheight=\"16\"><image source=\"soil.png\"/>"
                        + contents + "</tileset>" + layer(1, "ground", (column, row) -> gid));
    }

    private String startMap() {
        return GameFiles.in(files.folder).find("assets/start.tmx").orElseThrow().text(1 << 20);
    }

    private int gid(int column, int row) {
        return game.world()
                .tiles()
                .gid((TileLayer) game.world().tileMap().allLayers().get(0), column, row);
    }

    /** The ids of the tiles from column and row 0 on, with -1 for none. */
    private String ids(int width, int height) {
        return IntStream.range(0, height)
                .mapToObj(row -> IntStream.range(0, width)
                        .mapToObj(column -> "" + (Gid.number(gid(column, row)) - 1))
                        .collect(Collectors.joining(" ")))
                .collect(Collectors.joining(" / "));
    }

    @Test
    void aPaintedCellIsWholeAndItsNeighboursJoinIt() {
        corners(id -> true, "", "");
        start();
        run("world.tiles:paint('ground', 1, 1, 'tilled')");
        assertThat(ids(4, 3)).isEqualTo("2 6 4 0 / 3 15 12 0 / 1 9 8 0");
        assertThat(eval("world.tiles:terrain('ground', 1, 1), world.tiles:terrain('ground', 2, 1)"))
                .isEqualTo("Tilled grass");
        resume(1);
        run("world.tiles:paint('ground', 2, 1, 'farm/tilled') world.tiles:paint('ground', 1, 1, 'grass')");
        assertThat(ids(4, 3)).isEqualTo("0 2 6 4 / 0 3 15 12 / 0 1 9 8");
        run("world.tiles:paint('ground', 2, 1, nil)");
        assertThat(ids(4, 3)).isEqualTo("0 0 0 0 / 0 0 0 0 / 0 0 0 0");
        assertThat(problems()).isEmpty();
    }

    @Test
    void theOrderOfPaintingMakesNoDifferenceWithVariantsGapsAndTwoTerrains() {
        corners(id -> id != 5 && id != 10, "", "<wangtile tileid=\"16\" wangid=\"0,2,0,2,0,2,0,2\"/>");
        files.file("assets/start.tmx", startMap().replaceAll("(?<=[>,])1(?=(,[01])*</data)", "0"));
        Random random = new Random(7);
        List<String> strokes = new ArrayList<>();
        for (int cell = 0; cell < 300; cell += 1 + random.nextInt(3)) {
            strokes.add("world.tiles:paint('ground', %d, %d, '%s')%s"
                    .formatted(
                            cell % 20,
                            cell / 20,
                            random.nextBoolean() ? "tilled" : "grass",
                            random.nextBoolean() ? " world.tiles:at(0, 0)" : ""));
        }
        List<String> results = new ArrayList<>();
        for (int i = 0; i < 5; i++) {
            Collections.shuffle(strokes, random);
            start();
            run(String.join("\n", strokes));
            results.add(ids(20, 15));
        }
        assertThat(results).containsOnly(results.get(0));
        assertThat(results.get(0)).contains(" 15 ", " 16 ");
    }

    @Test
    void whatIsPaintedOverAnotherTerrainWinsWhateverTheListsOrder() {
        corners(id -> true, "", "");
        start();
        run(
                "world.tiles:fill('ground', 0, 0, 20, 15, nil) world.tiles:paint('ground', 0, 0, 20, 15, 'tilled') world.tiles:paint('ground', 1, 1, 'grass')");
        assertThat(ids(3, 3)).isEqualTo("13 9 11 / 12 0 3 / 14 6 7");
        resume(1);
        run("world.tiles:paint('ground', 1, 1, 'tilled')");
        assertThat(ids(3, 1)).isEqualTo("15 15 15");
    }

    @Test
    void variantsComeByTheirProbabilities() {
        corners(
                id -> true,
                "<tile id=\"16\" probability=\"3\"/><tile id=\"17\" probability=\"0\"/>",
                "<wangtile tileid=\"16\" wangid=\"0,2,0,2,0,2,0,2\"/><wangtile tileid=\"17\" wangid=\"0,2,0,2,0,2,0,2\"/>");
        start();
        run("world.tiles:paint('ground', 0, 0, 20, 15, 'tilled')");
        List<Integer> gids =
                IntStream.range(0, 300).mapToObj(i -> gid(i % 20, i / 20)).toList();
        assertThat(gids).containsOnly(16, 17);
        assertThat(Collections.frequency(gids, 17)).isBetween(200, 250);
    }

    @Test
    void allowedFlipsAndTurnsStandInForMissingTiles() {
        corners(
                id -> id == 0 || id == 1 || id == 3 || id == 15,
                "<transformations rotate=\"1\" preferuntransformed=\"1\"/>",
                "");
        start();
        run("world.tiles:paint('ground', 1, 1, 'tilled')");
        assertThat(ids(3, 3)).isEqualTo("1 3 1 / 3 15 3 / 1 3 1");
        int quarter = Gid.FLIPPED_DIAGONALLY | Gid.FLIPPED_HORIZONTALLY;
        int half = Gid.FLIPPED_HORIZONTALLY | Gid.FLIPPED_VERTICALLY;
        assertThat(List.of(gid(0, 2), gid(0, 0), gid(2, 0), gid(1, 0), gid(1, 1)))
                .containsExactly(2, 2 | quarter, 2 | half, 4 | quarter, 16);
        assertThat(problems()).isEmpty();
    }

    @Test
    void aMissingTileGivesTheNearestAndOneWarning() {
        corners(id -> id == 0 || id == 15 || id == 3, "", "");
        start();
        run("world.tiles:paint('ground', 1, 1, 'tilled') world.tiles:paint('ground', 5, 5, 'tilled')");
        assertThat(ids(3, 2)).isEqualTo("0 0 0 / 3 15 0");
        assertThat(problems())
                .singleElement()
                .asString()
                .contains("assets/start.tmx:2", "the terrain set \"farm\" has no tile with");
    }

    @Test
    void anEdgeSetFromJsonJoinsOnlyAtSidesOverAnEmptyLayer() {
        String tiles = IntStream.range(1, 16)
                .mapToObj(id -> "{\"tileid\":%d,\"wangid\":[%d,0,%d,0,%d,0,%d,0]}"
                        .formatted(id, id & 1, id >> 1 & 1, id >> 2 & 1, id >> 3))
                .collect(Collectors.joining(","));
        files.file("assets/soil.png", blankPicture(512, 16))
                .file(
                        "assets/road.tsj",
                        "{\"name\":\"road\",\"tilewidth\":16,\"tileheight\":16,\"image\":\"soil.png\",\"wangsets\":[{\"name\":\"Road\",\"colors\":[{\"name\":\"\"}],\"wangtiles\":["
                                + tiles + "]}]}")
                .map(
                        "assets/start.tmx",
                        "<tileset firstgid=\"1\" source=\"road.tsj\"/>" + layer(1, "ground", (column, row) -> 0));
        start();
        run("world.tiles:paint('ground', 1, 1, 'road')");
        assertThat(ids(3, 3)).isEqualTo("-1 4 -1 / 2 15 8 / -1 1 -1");
    }

    /** A tile's id has a bit for each of the eight places that is path. Only the 47 whose corners have both sides exist. */
    @Test
    void aBlobSetJoinsWithNoSeamAndNoWarning() {
        String tiles = IntStream.range(0, 256)
                .filter(id -> (id & 0xaa & ~((id << 1) & ((id >> 1) | (id << 7)))) == 0)
                .mapToObj(id -> "<wangtile tileid='%d' wangid='%s'/>"
                        .formatted(
                                id,
                                IntStream.range(0, 8)
                                        .mapToObj(place -> "" + (1 + (id >> place & 1)))
                                        .collect(Collectors.joining(","))))
                .collect(Collectors.joining());
        tileset(
                "<wangsets><wangset name='blob' type='mixed'><wangcolor name='lawn'/><wangcolor name='path'/>" + tiles
                        + "</wangset></wangsets>",
                1);
        files.file("assets/soil.png", blankPicture(4096, 16));
        start();
        run("for i = 1, 30 do world.tiles:paint('ground', i * 7 % 20, i * i % 15, 'path') end");
        for (int cell = 0; cell < 19 * 14; cell++) {
            int id = gid(cell % 19, cell / 19) - 1;
            assertThat(id >> 2 & 1).isEqualTo((gid(cell % 19 + 1, cell / 19) - 1) >> 6 & 1);
            assertThat(id >> 4 & 1).isEqualTo((gid(cell % 19, cell / 19 + 1) - 1) & 1);
        }
        assertThat(gid(7, 1) - 1).isEqualTo(255);
        assertThat(problems()).isEmpty();
    }

    @Test
    void theTerrainsOfOldFilesWorkAsACornerSet() {
        String tiles = IntStream.range(0, 16)
                .mapToObj(id -> "<tile id=\"%d\" terrain=\"%d,%d,%d,%d\"/>"
                        .formatted(id, id >> 3, id & 1, id >> 2 & 1, id >> 1 & 1))
                .collect(Collectors.joining());
        tileset("<terraintypes><terrain name=\"grass\"/><terrain name=\"tilled\"/></terraintypes>" + tiles, 1);
        start();
        run("world.tiles:paint('ground', 1, 1, 'tilled')");
        assertThat(ids(3, 3)).isEqualTo("2 6 4 / 3 15 12 / 1 9 8");
    }

    @Test
    void theDiamondsOfAStaggeredMapJoinAtTheirOwnCorners() {
        corners(id -> true, "", "");
        files.file(
                "assets/start.tmx",
                startMap().replace("\"orthogonal\"", "\"staggered\" staggeraxis=\"y\" staggerindex=\"odd\""));
        start();
        run("world.tiles:paint('ground', 1, 2, 'tilled')");
        assertThat(ids(3, 5)).isEqualTo("0 2 0 / 3 6 0 / 1 15 4 / 9 12 0 / 0 8 0");
    }

    @Test
    void aTileThatIsSetStaysAndCollisionFollowsThePaint() {
        corners(
                id -> true,
                "<tile id=\"15\"><properties><property name=\"solid\" type=\"bool\" value=\"true\"/></properties></tile>",
                "");
        start();
        run("world:solidAt(0, 0) world.tiles:paint('ground', 1, 1, 'tilled')");
        assertThat(eval("world:solidAt(24, 24)")).isEqualTo("true");
        run("world.tiles:paint('ground', 5, 1, 'tilled') world.tiles:set('ground', 4, 1, 21)");
        assertThat(gid(4, 1)).isEqualTo(21);
        assertThat(refusal("world.tiles:paint('ground', 0, 0, 'tiled')"))
                .contains("a terrain \"tiled\"; did you mean \"Tilled\"?");
    }

    @Test
    void aBlockThatIsFilledOverPaintStaysAsItIsFilled() {
        corners(id -> true, "", "");
        start();
        run("world.tiles:paint('ground', 0, 0, 4, 4, 'tilled') world.tiles:fill('ground', 1, 1, 2, 2, 1)");
        assertThat(ids(4, 4)).isEqualTo("15 15 15 15 / 15 0 0 15 / 15 0 0 15 / 15 15 15 15");
    }

    /** Maps in a row, of which the far ones are not loaded at first, and the odd ones number their terrains otherwise. */
    private void seamlessFields() {
        corners(id -> true, "", "");
        settings("seamless = true");
        String other =
                "<tileset firstgid=\"1\" name=\"other\" tilewidth=\"16\" tileheight=\"16\"><image source=\"soil.png\"/>"
                        + "<wangsets><wangset name=\"sea\"><wangcolor name=\"water\"/><wangtile tileid=\"0\" wangid=\"0,1,0,1,0,1,0,1\"/>"
                        + "</wangset></wangsets></tileset>";
        for (int i = 1; i < 6; i++) {
            files.file(
                    "assets/m" + i + ".tmx",
                    i % 2 == 0
                            ? startMap()
                            : startMap()
                                    .replace("<tileset firstgid=\"1\"", other + "<tileset firstgid=\"41\"")
                                    .replaceAll("(?<=[>,])1(?=(,1)*</data)", "41"));
        }
        world("start", "m1", "m2", "m3", "m4", "m5");
        start();
    }

    /** The ids of the last two columns of m4 and the first two of m5, in the first three rows. */
    private String seam() {
        return IntStream.range(0, 12)
                .mapToObj(i -> eval("world:at('assets/m%d.tmx').tiles:get('ground', %d, %d).id"
                        .formatted(4 + i % 4 / 2, (18 + i % 4) % 20, i / 4)))
                .collect(Collectors.joining(" "));
    }

    @Test
    void terrainJoinsAcrossASeamlessBorderWhateverTheOrderOfLoading() {
        String paint = "world:at('assets/m4.tmx').tiles:paint('ground', 19, 1, 'tilled') ";
        String load = "world:at('assets/m5.tmx').tiles:get('ground', 0, 0) ";
        for (List<String> steps : List.of(List.of(paint, load), List.of(load, paint))) {
            seamlessFields();
            run(steps.get(0));
            resume(1);
            run(steps.get(1));
            assertThat(seam()).isEqualTo("2 6 4 0 3 15 12 0 1 9 8 0");
        }
        run("world:at('assets/m5.tmx').tiles:paint('ground', 0, 1, 'tilled')");
        assertThat(seam()).isEqualTo("2 6 6 4 3 15 15 12 1 9 9 8");
        run("world:forget('assets/m4.tmx')");
        tick(1);
        assertThat(seam()).isEqualTo("0 2 6 4 0 3 15 12 0 1 9 8");
        resume(1);
        run("world:at('assets/m5.tmx').tiles:set('ground', 0, 1, 41)");
        assertThat(seam()).isEqualTo("0 0 0 0 0 0 0 0 0 0 0 0");
        assertThat(problems()).isEmpty();
    }
}
