package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.BLACK;
import static dev.tilewright.desktop.render.Easel.GREEN;
import static dev.tilewright.desktop.render.Easel.RED;
import static dev.tilewright.desktop.render.Easel.WHITE;
import static dev.tilewright.desktop.render.Showing.FIELD;
import static dev.tilewright.desktop.render.Showing.TILES;
import static dev.tilewright.desktop.render.Showing.objects;
import static dev.tilewright.desktop.render.Showing.properties;
import static dev.tilewright.desktop.render.Showing.tile;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestAseprite;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.tiled.Color;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class LightingTest {
    private static final String WHITE_FIELD = FIELD + " backgroundcolor='#ffffff'";
    private static final String DARK = properties("ambient=#000000");

    /** A green wall from x = 160 to 176, and from y = 64 to 176. */
    private static final String WALL = wall("solid=true");

    @TempDir
    Path folder;

    @Test
    void theAmbientMultipliesAllButWhatIsUnlitAndCanBeTweened() {
        Easel.in(folder, easel -> {
            Showing game = Showing.scripted(
                    easel,
                    "function E:init() self.sprite.lit = false end function E:hud(c) c:rectangle(0, 0, 4, 4, '#ffffff') end",
                    WHITE_FIELD,
                    properties("ambient=#804020"),
                    TILES,
                    wall("lit=false"),
                    objects(tile(1, "", 1, 32, 32) + tile(2, "scripted", 1, 64, 32)));
            Shot shot = game.shot();
            assertThat(new int[] {shot.at(9, 9), shot.at(40, 40), shot.at(70, 40), shot.at(165, 99), shot.at(1, 1)})
                    .containsExactly(0xff804020, 0xff800000, RED, GREEN, WHITE);
            game.world.ambientTo(Color.BLACK, 1);
            assertThat(game.tick(30).shot().at(9, 9)).isEqualTo(0xff402010);
            assertThat(game.world.ambient().argb()).isEqualTo(0xff402010);
        });
    }

    @Test
    void inAGameOfTheFirstReleaseThePropertiesMeanNothing() {
        Easel.in(folder, easel -> {
            Showing game = new Showing(easel, WHITE_FIELD, DARK, objects(light(99, 99, "radius=50")));
            assertThat(game.shot().colors()).containsExactly(WHITE);
        });
    }

    @Test
    void aLightIsAddedToTheAmbientAndFadesToNothingAtItsRadius() {
        Easel.in(folder, easel -> {
            Shot shot = Showing.scripted(
                            easel,
                            "function E:init() self.light.radius = 60 self.light.color = '#800000' end",
                            WHITE_FIELD,
                            properties("ambient=#202020"),
                            objects("<object id='1' type='scripted' x='90' y='90' width='20' height='20'/>"))
                    .shot();
            assertThat(shot.at(100, 100)).isEqualTo(0xffa02020);
            assertThat(IntStream.range(0, 60).map(i -> -red(shot, 100 + i, 100)).toArray())
                    .isSorted();
            assertThat(red(shot, 130, 100)).isBetween(0x50, 0x78);
            assertThat(shot.at(160, 100)).isEqualTo(shot.at(100, 39)).isEqualTo(0xff202020);
        });
    }

    @Test
    void hundredsOfLightsOnOneTileAllCountAndBurnNothingOut() {
        Easel.in(folder, easel -> {
            String lights = IntStream.range(0, 600)
                    .mapToObj(i -> light(100, 100, "radius=70 shadows=true color=" + (i < 599 ? "#400000" : "#0000ff")))
                    .collect(Collectors.joining());
            Shot shot = Showing.scripted(
                            easel, "", FIELD + " backgroundcolor='#808080'", DARK, TILES, WALL, objects(lights))
                    .shot();
            assertThat(red(shot, 100, 100)).isBetween(0x7e, 0x80);
            assertThat(shot.at(100, 100) & 0xffff).isEqualTo(0x80);
        });
    }

    @Test
    void aStrongLightGoesBeyondAPicturesOwnColoursAndKeepsItsHue() {
        Easel.in(folder, easel -> {
            String lamp = objects(light(100, 100, "radius=90 strength=3"));
            Shot shot = Showing.scripted(easel, "", FIELD + " backgroundcolor='#cc6600'", DARK, lamp)
                    .shot();
            assertThat(shot.at(100, 100) & 0xfffffeff).isIn(0xffff8000, 0xffff7e00);
        });
    }

    @Test
    void solidTilesCastSoftShadowsAndTheirOwnFacesAreLit() {
        Easel.in(folder, easel -> {
            Showing game = Showing.scripted(
                    easel, "", WHITE_FIELD, DARK, TILES, WALL, objects(light(100, 120, "radius=400 shadows=true")));
            Shot shot = game.shot();
            assertThat(red(shot, 158, 120)).isGreaterThan(230);
            assertThat(IntStream.range(66, 174)
                            .map(y -> shot.at(168, y) >> 8 & 255)
                            .min()
                            .orElseThrow())
                    .isGreaterThan(200);
            assertThat(IntStream.range(64, 176).map(y -> shot.at(178, y)).distinct())
                    .containsExactly(BLACK);
            assertThat(red(shot, 200, 10)).isGreaterThan(150);
            assertThat(IntStream.range(10, 64)
                            .map(y -> red(shot, 200, y))
                            .filter(red -> red > 20 && red < 150)
                            .count())
                    .isBetween(3L, 20L);
            game.world.tiles().set("walls", 10, 7, null);
            assertThat(red(game.shot(), 200, 120)).isGreaterThan(150);
            game.world.layer("walls").setSolid(false);
            assertThat(red(game.shot(), 178, 80)).isGreaterThan(150);
        });
    }

    @Test
    void lightPassesWhatCastsNoShadowAndWithoutShadowsPassesAll() {
        Easel.in(folder, easel -> {
            for (String[] pair : new String[][] {
                {"solid=true castsShadow=false", "true"}, {"solid=true", "false"}, {"oneWay=true", "true"}
            }) {
                String lamp = objects(light(100, 120, "radius=400 shadows=" + pair[1]));
                assertThat(red(
                                Showing.scripted(easel, "", WHITE_FIELD, DARK, TILES, wall(pair[0]), lamp)
                                        .shot(),
                                200,
                                120))
                        .isGreaterThan(200);
            }
        });
    }

    @Test
    void aSolidEntityShadesOtherLightsWhereverItGoesButNotItsOwn() {
        Easel.in(folder, easel -> {
            Showing game = Showing.scripted(
                    easel,
                    "function E:init() self.body.solid = true self.light.radius = 30 self.light.shadows = true end",
                    WHITE_FIELD,
                    DARK,
                    TILES,
                    objects(light(40, 120, "radius=400 shadows=true") + tile(1, "scripted", 1, 100, 112)));
            assertThat(game.shot().at(200, 120)).isEqualTo(BLACK);
            assertThat(red(game.shot(), 120, 120)).isGreaterThan(100);
            game.entity(1).setY(20);
            assertThat(red(game.shot(), 200, 120)).isGreaterThan(100);
        });
    }

    @Test
    void aTorchPaintedOnAWallLightsTheRoomInFrontAndNotTheOneBehind() {
        Easel.in(folder, easel -> {
            String tiles = Easel.TILESET.formatted(
                    "<tile id='0'>" + properties("lightRadius=80 lightShadows=true") + "</tile>");
            String wall = Easel.layer(20, 15, "name='walls'", (x, y) -> y != 7 ? 0 : x == 10 ? 1 : 2)
                    .replace("<data", properties("solid=true") + "<data");
            Showing game = Showing.scripted(easel, "", WHITE_FIELD, DARK, tiles, wall);
            Shot shot = game.shot();
            assertThat(red(shot, 168, 140)).isGreaterThan(200);
            assertThat(red(shot, 168, 120)).isGreaterThan(200);
            assertThat(shot.at(168, 108)).isEqualTo(BLACK);
            game.world.tiles().set("walls", 10, 7, null);
            assertThat(game.shot().colors()).containsExactly(BLACK);
        });
    }

    @Test
    void conesPicturesAndSunsHaveTheirShapes() {
        Easel.in(folder, easel -> {
            easel.picture("half.png", 2, 2, (x, y) -> x == 0 ? 0 : GREEN);
            String lights = light(60, 60, "radius=50 angle=90 spread=60")
                    + light(250, 60, "radius=20 angle=90 picture=half.png");
            Shot shot = Showing.scripted(easel, "", WHITE_FIELD, DARK, objects(lights))
                    .shot();
            assertThat(red(shot, 60, 80)).isGreaterThan(150);
            assertThat(shot.at(80, 65)).isEqualTo(shot.at(60, 40)).isEqualTo(BLACK);
            assertThat(shot.boxOf(GREEN)).containsExactly(230, 60, 40, 20);

            shot = Showing.scripted(
                            easel,
                            "",
                            WHITE_FIELD,
                            DARK,
                            TILES,
                            WALL,
                            objects(light(0, 0, "sun=true shadows=true radius=40")))
                    .shot();
            assertThat(new int[] {shot.at(150, 120), shot.at(170, 120), shot.at(185, 120), shot.at(220, 120)})
                    .containsExactly(WHITE, GREEN, BLACK, WHITE);
        });
    }

    @Test
    void aFlickerIsSeenAndIsNoPartOfTheGame() {
        Easel.in(folder, easel -> {
            String lamp = objects(light(100, 120, "radius=90 flicker=1 shadows=true"));
            Showing seen = Showing.scripted(easel, "", WHITE_FIELD, DARK, TILES, WALL, lamp);
            Showing unseen = Showing.scripted(easel, "", WHITE_FIELD, DARK, TILES, WALL, lamp);
            assertThat(IntStream.range(0, 10)
                            .map(i -> seen.tick(3).shot().at(130, 120))
                            .distinct()
                            .count())
                    .isGreaterThan(5);
            assertThat(seen.game.hash()).isEqualTo(unseen.tick(30).game.hash());
        });
    }

    @Test
    void lightHasTheGrainOfPixelArtInALargerWindow() {
        Easel.in(folder, easel -> {
            Showing game = Showing.scripted(
                    easel, "", WHITE_FIELD, DARK, TILES, WALL, objects(light(100, 120, "radius=200 shadows=true")));
            Shot small = game.shot();
            assertThat(game.shot(960, 720, 1).differences(Shot.of(960, 720, (x, y) -> small.at(x / 3, y / 3))))
                    .isZero();
        });
    }

    @Test
    void aNormalMapCatchesLightFromTheSideThatItFacesAndTurnsWithItsPicture() {
        Easel.in(folder, easel -> {
            // The red tile faces left, and the green one is flat.
            easel.picture("tiles_normal.png", 64, 16, (x, y) -> x < 16 ? 0xff2580da : 0xff8080ff);
            String things = light(160, 120, "radius=150 color=#808080")
                    + tile(1, "", 1, 212, 112)
                    + tile(2, "", 1, 92, 112)
                    + tile(3, "actor", 1, 92, 130)
                    + tile(4, "", 2, 152, 172);
            Showing game = Showing.scripted(easel, "", WHITE_FIELD, DARK, TILES, objects(things));
            game.entity(3).sprite().flipX = true;
            Shot shot = game.shot();
            int flat = red(shot, 160, 59);
            assertThat(shot.at(160, 180) >> 8 & 255).isBetween(flat - 2, flat + 2);
            assertThat(red(shot, 220, 120)).isGreaterThan(flat + 20);
            assertThat(red(shot, 100, 120)).isLessThan(flat / 2);
            assertThat(red(shot, 100, 138)).isGreaterThan(flat + 20);
        });
    }

    @Test
    void eachFrameOfAnAsepriteFileHasItsOwnNormals() throws IOException {
        Files.write(folder.resolve("a.aseprite"), twoFrames(Easel.WHITE, Easel.WHITE));
        Files.write(folder.resolve("a_normal.aseprite"), twoFrames(0xff2580da, 0xffda80da));
        Easel.in(folder, easel -> {
            String things = light(160, 120, "radius=150 color=#808080") + tile(1, "scripted", 1, 212, 112);
            Showing game = Showing.scripted(
                    easel,
                    "function E:init() self.sprite:atlas('a.aseprite') end",
                    WHITE_FIELD,
                    DARK,
                    TILES,
                    objects(things));
            int facing = red(game.shot(), 220, 120);
            game.entity(1).sprite().setFrame(1);
            assertThat(red(game.shot(), 220, 120)).isLessThan(facing / 2);
        });
    }

    private static byte[] twoFrames(int first, int second) {
        return new TestAseprite(16, 16)
                .frame(1)
                .layer("a")
                .cel(0, 0, 0, 16, 16, first)
                .frame(1)
                .cel(0, 0, 0, 16, 16, second)
                .bytes();
    }

    @Test
    void onAnIsometricMapLightLiesOnTheGroundAndATallWallIsLitToItsTop() {
        Easel.in(folder, easel -> {
            easel.picture("wall.png", 32, 64, (x, y) -> GREEN);
            String iso =
                    "orientation='isometric' width='10' height='10' tilewidth='32' tileheight='16' backgroundcolor='#ffffff'";
            String tall =
                    "<tileset firstgid='1' name='w' tilewidth='32' tileheight='64'><image source='wall.png'/></tileset>";
            Shot open = Showing.scripted(easel, "", iso, DARK, objects(light(80, 80, "radius=80")))
                    .shot();
            assertThat(red(open, 220, 120))
                    .isCloseTo(red(open, 160, 150), org.assertj.core.data.Offset.offset(8))
                    .isGreaterThan(80);

            String wall = Easel.layer(10, 10, "", (x, y) -> x == 4 && y == 4 ? 1 : 0)
                    .replace("<data", properties("solid=true") + "<data");
            Shot shot = Showing.scripted(
                            easel, "", iso, DARK, tall, wall, objects(light(110, 110, "radius=300 shadows=true")))
                    .shot();
            assertThat(shot.at(160, 60) >> 8 & 255).isGreaterThan(200);
            assertThat(shot.at(160, 50)).isEqualTo(BLACK);
        });
    }

    private static String wall(String pairs) {
        return Easel.layer(20, 15, "name='walls'", (x, y) -> x == 10 && y >= 4 && y < 11 ? 2 : 0)
                .replace("<data", properties(pairs) + "<data");
    }

    private static String light(int x, int y, String pairs) {
        return "<object type='light' x='%d' y='%d'>%s</object>".formatted(x, y, properties(pairs));
    }

    private static int red(Shot shot, int x, int y) {
        return shot.at(x, y) >> 16 & 255;
    }
}
