package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.BLACK;
import static dev.tilewright.desktop.render.Easel.BLUE;
import static dev.tilewright.desktop.render.Easel.GREEN;
import static dev.tilewright.desktop.render.Easel.HEIGHT;
import static dev.tilewright.desktop.render.Easel.RED;
import static dev.tilewright.desktop.render.Easel.TILESET;
import static dev.tilewright.desktop.render.Easel.WIDTH;
import static dev.tilewright.desktop.render.Easel.layer;
import static dev.tilewright.desktop.render.Easel.orthogonal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.render.MapImage;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.map.FileContents;
import dev.tilewright.render.map.MapView;
import dev.tilewright.tiled.Gid;
import dev.tilewright.tiled.TileMap;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class TileLayersTest {
    @TempDir
    Path folder;

    @Test
    void noSeamShowsAtAnyZoomOrPosition() {
        Easel.in(folder, easel -> {
            // The green tile has red on all sides in its tileset. A gap shows as black, and an overlap as brighter.
            easel.picture("ring.png", 48, 48, (x, y) -> x / 16 == 1 && y / 16 == 1 ? GREEN : RED);
            Random random = new Random(1);
            String chunk = Easel.csv(128, 128, (x, y) -> 5 | random.nextInt(8) << 29);
            for (int far : new int[] {0, 5_000_000}) {
                TileMap map = easel.map(
                        orthogonal(1, 1) + " infinite='1'",
                        TILESET.formatted("").replace("tiles.png", "ring.png"),
                        "<layer opacity='0.4'><data encoding='csv'><chunk x='%d' y='%d' width='128' height='128'>%s"
                                        .formatted(far, -far, chunk)
                                + "</chunk></data></layer>");
                RenderContext context = new RenderContext(easel.problems, far > 0, null);
                MapView view = new MapView(context, map, new FileContents());
                for (double zoom : new double[] {0.2, 1 / 3.0, 0.5, 0.77, 1, 1.1, 1.5, 2, 2.5, Math.PI, 7, 33.3}) {
                    for (double shift : new double[] {0, 0.5 / zoom, random.nextDouble() * 300}) {
                        Shot shot = easel.frame(view, far * 16.0 + shift, far * -16.0 + shift, zoom, 0);
                        assertThat(shot.count(0xff006600))
                                .as("at zoom %s from %s", zoom, shift)
                                .isEqualTo(WIDTH * HEIGHT);
                    }
                }
            }
        });
    }

    @Test
    void aMovingViewShowsWhatThePictureOfTheWholeMapHasThere() {
        List<String> grids = List.of(
                "orientation='orthogonal' renderorder='right-down'",
                "orientation='orthogonal' renderorder='left-up'",
                "orientation='oblique' skewx='-6' skewy='4' renderorder='right-up'",
                "orientation='isometric'",
                "orientation='staggered' staggeraxis='y' staggerindex='odd'",
                "orientation='hexagonal' staggeraxis='x' staggerindex='even' hexsidelength='8'");
        Easel.in(folder, easel -> {
            easel.picture("big.png", 160, 72, (x, y) -> (x + y) % 7 < 3 ? 0 : BLACK | x / 40 * 0x502010 + y);
            Random random = new Random(2);
            for (String grid : grids) {
                TileMap map = easel.map(
                        grid + " width='50' height='50' tilewidth='16' tileheight='12'",
                        "<tileset firstgid='1' tilewidth='40' tileheight='72'><tileoffset x='-9' y='21'/>"
                                + "<image source='big.png'/></tileset>",
                        layer(
                                50,
                                50,
                                "",
                                (x, y) -> random.nextInt(3) > 0 ? 0 : 1 + random.nextInt(4) | random.nextInt(4) << 30));
                Shot whole = Shot.of(new MapImage(-400, -200, 1400, 1200, BLACK), easel.context, map);
                MapView view = new MapView(easel.context, map, new FileContents());
                for (int i = 0; i < 8; i++) {
                    int left = -200 + i * 100 + random.nextInt(50);
                    int top = -100 + i % 4 * 130 + random.nextInt(50);
                    Shot wanted = Shot.of(WIDTH, HEIGHT, (x, y) -> whole.at(left + 400 + x, top + 200 + y));
                    assertThat(easel.frame(view, left, top, 1, 0).differences(wanted))
                            .as("%s at %d, %d", grid, left, top)
                            .isZero();
                }
                assertThat(whole.count(BLACK)).isLessThan(1400 * 1200 - 100_000);
                view.dispose();
            }
        });
    }

    @Test
    void aDenseLayerLooksAsItsTilesDoOneByOne() {
        Easel.in(folder, easel -> {
            // Wide, so that the tiles lie far from the corner of their texture.
            easel.picture("noise.png", 800, 300, (x, y) -> BLACK | x * 7919 + y * 104_729);
            String tileset = "<tileset firstgid='1' tilewidth='4' tileheight='4'><image source='noise.png'/>"
                    + "<tile id='0'><animation><frame tileid='77' duration='9'/></animation></tile></tileset>";
            int[] gids = new Random(4)
                    .ints(80 * 60)
                    .map(bits -> bits % 9 == 0 ? 0 : (bits & 7 << 29) | 1 + (bits % 7 == 0 ? 0 : (bits >>> 1) % 15_000))
                    .toArray();
            String dense = layer(80, 60, "", (x, y) -> gids[y * 80 + x]);
            String evenColumns = layer(80, 60, "", (x, y) -> x % 2 == 0 ? gids[y * 80 + x] : 0);
            String oddColumns = layer(80, 60, "", (x, y) -> x % 2 == 1 ? gids[y * 80 + x] : 0);
            for (String order : List.of("right-down", "left-up")) {
                String grid =
                        "orientation='orthogonal' width='80' height='60' tilewidth='4' tileheight='4' renderorder='"
                                + order + "'";
                MapView whole = new MapView(easel.context, easel.map(grid, tileset, dense), new FileContents());
                MapView halves = new MapView(
                        easel.context, easel.map(grid, tileset, evenColumns, oddColumns), new FileContents());
                Shot wanted = easel.frame(halves, -3, 5, 1, 0);
                assertThat(wanted.colors()).hasSizeGreaterThan(10_000);
                assertThat(easel.frame(whole, -3, 5, 1, 0).differences(wanted)).isZero();
            }
        });
    }

    @Test
    void flagsMirrorAndTurnATile() {
        Easel.in(folder, easel -> {
            int[] flags = {
                0, Gid.FLIPPED_HORIZONTALLY, Gid.FLIPPED_VERTICALLY, Gid.FLIPPED_DIAGONALLY | Gid.FLIPPED_HORIZONTALLY
            };
            int[][] corners = {{0, 0, 8, 8}, {8, 0, 8, 8}, {0, 8, 8, 8}, {8, 0, 8, 8}};
            for (int i = 0; i < flags.length; i++) {
                int gid = 4 | flags[i];
                TileMap map = easel.map(orthogonal(1, 1), TILESET.formatted(""), layer(1, 1, "", (x, y) -> gid));
                assertThat(easel.still(map).boxOf(RED)).isEqualTo(corners[i]);
            }
        });
    }

    @Test
    void tilesAnimateByGameTimeInEitherDirection() {
        Easel.in(folder, easel -> {
            TileMap map = easel.map(
                    orthogonal(1, 1),
                    TILESET.formatted("<tile id='0'><animation><frame tileid='1' duration='100'/>"
                            + "<frame tileid='2' duration='50'/></animation></tile>"),
                    layer(1, 1, "", (x, y) -> 1));
            MapView view = new MapView(easel.context, map, new FileContents());
            assertThat(List.of(0, 99, 100, 149, 150, 1600, 10))
                    .map(time -> easel.frame(view, 0, 0, 1, time).at(3, 3))
                    .containsExactly(GREEN, GREEN, BLUE, BLUE, GREEN, BLUE, GREEN);
        });
    }

    @Test
    void parallaxMultipliesThroughGroupsAndStartsFromItsOrigin() {
        Easel.in(folder, easel -> {
            TileMap map = easel.map(
                    orthogonal(1, 1) + " parallaxoriginx='60'",
                    TILESET.formatted(""),
                    "<group parallaxx='0.5' offsety='5'>" + layer(1, 1, "parallaxx='0.5'", (x, y) -> 2) + "</group>");
            MapView view = new MapView(easel.context, map, new FileContents());
            assertThat(easel.frame(view, -100, 0, 1, 0).boxOf(GREEN)).containsExactly(100, 5, 16, 16);
            assertThat(easel.frame(view, -60, 0, 1, 0).boxOf(GREEN)).containsExactly(90, 5, 16, 16);
            assertThat(easel.still(map).boxOf(GREEN)).containsExactly(0, 5, 16, 16);
        });
    }

    @Test
    void overlappingTilesOfOneLayerBlendWithEachOther() {
        Easel.in(folder, easel -> {
            easel.picture("wide.png", 32, 16, (x, y) -> 0xff404040);
            TileMap map = easel.map(
                    orthogonal(3, 1),
                    TILESET.formatted(""),
                    "<tileset firstgid='9' tilewidth='32' tileheight='16'><image source='wide.png'/></tileset>",
                    layer(3, 1, "", (x, y) -> 1),
                    layer(3, 1, "mode='difference'", (x, y) -> x < 2 ? 9 : 0));
            Shot shot = easel.still(map);
            assertThat(List.of(shot.at(8, 8), shot.at(24, 8))).containsExactly(0xffbf4040, 0xff7f0000);
        });
    }
}
