package dev.tilewright.render.picture;

import static dev.tilewright.TestAseprite.VISIBLE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.badlogic.gdx.utils.GdxNativesLoader;
import dev.tilewright.TestAseprite;
import dev.tilewright.TestGame;
import dev.tilewright.desktop.render.Shot;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Location;
import dev.tilewright.problem.ProblemException;
import dev.tilewright.problem.Problems;
import dev.tilewright.render.gl.Pixels;
import dev.tilewright.tiled.MapReader;
import dev.tilewright.world.internal.atlas.AsepriteFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Aseprite, WebP and SVG, decoded with no window. */
class PictureFormatsTest {
    private static final int RED = 0xffff0000;
    private static final int GREEN = 0xff00ff00;
    private static final int BLUE = 0xff0000ff;

    @TempDir
    Path folder;

    @Test
    void framesAreThePicturesThatAsepriteExports() {
        Path corpus = Path.of("../../shared/aseprite").toAbsolutePath().normalize();
        assumeTrue(Files.isDirectory(corpus), "there is no shared/aseprite beside the project");
        GdxNativesLoader.load();
        GameFiles files = GameFiles.in(corpus);
        List<GameFile> exports = files.list("").stream()
                .filter(file -> file.path().endsWith(".png"))
                .toList();
        assertThat(exports).isNotEmpty();
        for (GameFile export : exports) {
            String name = export.path().replaceFirst("(_\\d\\d)?\\.png", "");
            String number = export.path().substring(name.length()).replaceAll("\\D", "");
            AsepriteFile file = AsepriteFile.read(files.find(name + ".aseprite").orElseThrow());
            Shot frame = frames(file, "").get(number.isEmpty() ? 0 : Integer.parseInt(number) - 1);
            assertThat(frame.differences(Decoder.read(export, PictureFormatsTest::shot)))
                    .as(export.path())
                    .isZero();
        }
    }

    @Test
    void eachBlendModeMixesAsItsFormulaSays() {
        // #c08040 below #4080e0, by the W3C's formulas.
        int[] expected = {
            0x4080e0, 0x304038, 0xd0c0e8, 0xa18070, 0x408040, 0xc080e0, 0xffffff, 0x040225, 0x6080d1, 0xa88070,
            0x8000a0, 0xa080b0, 0x6093e0, 0xcd7d2d, 0x5595f5, 0xab6b2b, 0xffffff, 0x800000, 0xffff49
        };
        for (int mode = 0; mode < expected.length; mode++) {
            TestAseprite file = new TestAseprite(1, 1).frame(1).layer("below").layer("above", VISIBLE, 0, 0, mode, 255);
            int argb = first(file.cel(0, 0, 0, 1, 1, 0xffc08040).cel(1, 0, 0, 1, 1, 0xff4080e0), "")[0];
            for (int shift = 0; shift < 24; shift += 8) {
                assertThat(Math.abs((argb >> shift & 255) - (expected[mode] >> shift & 255)))
                        .as("mode %d gives %x", mode, argb)
                        .isLessThan(2);
            }
        }
    }

    @Test
    void groupsHideAndFadeTheirLayersAndAZIndexReordersCels() {
        TestAseprite file = new TestAseprite(3, 1)
                .frame(1)
                .layer("group", VISIBLE, 1, 0, 0, 128)
                .layer("low", VISIBLE, 0, 1, 0, 255)
                .layer("high", VISIBLE, 0, 1, 0, 255)
                .layer("hidden", 0, 1, 0, 0, 255)
                .layer("within", VISIBLE, 0, 1, 0, 255)
                .layer("reference", VISIBLE | 64, 0, 0, 0, 255)
                .cel(1, -1, 0, 2, 1, RED, 1)
                .cel(2, 0, 0, 2, 1, GREEN)
                .cel(4, 2, 0, 9, 9, BLUE)
                .cel(5, 0, 0, 3, 1, BLUE);
        assertThat(first(file, "")).containsExactly(RED, GREEN, 0);
        assertThat(first(file, "hidden")).containsExactly(0, 0, BLUE);
        assertThat(first(file.composingGroups(), "")).containsExactly(0x80ff0000, 0x8000ff00, 0);
    }

    @Test
    void tilemapCellsAreFlipped() {
        TestAseprite file = new TestAseprite(8, 1)
                .frame(1)
                .tileset((x, y) -> y == 0 ? (x == 0 ? RED : GREEN) : x == 0 ? BLUE : 0)
                .layer("tiles", VISIBLE, 2, 0, 0, 255)
                .tilemap(0, 1, 1 | 1 << 31, 1 | 1 << 30, 1 | 1 << 29);
        assertThat(first(file, "")).containsExactly(RED, GREEN, GREEN, RED, BLUE, 0, RED, BLUE);
    }

    @Test
    void aDamagedAsepriteFileIsAProblemAndNothingWorse() {
        byte[] good = new TestAseprite(4, 2)
                .frame(9)
                .tileset((x, y) -> RED)
                .layer("a")
                .layer("b", VISIBLE, 2, 0, 0, 255)
                .tag("t", 0, 1, 2, 3)
                .slice("s", 0, 1, 1, 1, 1, 0, 0)
                .cel(0, 0, 0, 2, 2, GREEN)
                .tilemap(1, 1, 0)
                .frame(9)
                .link(0, 1, 0, 0)
                .bytes();
        Random random = new Random(1);
        int refused = 0;
        for (int i = 0; i < 3000; i++) {
            byte[] bytes = i < good.length ? Arrays.copyOf(good, i) : good.clone();
            for (int changes = i < good.length ? 0 : 2; changes > 0; changes--) {
                bytes[12 + random.nextInt(bytes.length - 12)] =
                        (byte) (random.nextBoolean() ? -1 : random.nextInt(256));
            }
            try {
                frames(new AsepriteFile(bytes, Location.of("a.aseprite")), "");
            } catch (ProblemException e) {
                refused++;
            }
        }
        assertThat(refused).isBetween(good.length, 2999);
    }

    @Test
    void eachFormatIsATilesetsPicture() {
        List<byte[]> pictures = new ArrayList<>();
        // Lossless, lossy, and lossy with alpha.
        for (String webp : List.of(
                "UklGRiYAAABXRUJQVlA4TBoAAAAvH8ADEA8Q+z//D/yPCgKBJH/pARaI6H9QLw==",
                "UklGRkQAAABXRUJQVlA4IDgAAAAwAgCdASogABAAAAAAJQA7AH4AfoB/AAIRgAD+/29W///yw/H9Sef/LEP///ienN4ip5X/8TIAAA==",
                "UklGRoYAAABXRUJQVlA4WAoAAAAQAAAAHwAADwAAQUxQSBQAAAABD/DA/4iIIBBI8pceYIGI/gf1AlZQOCBMAAAAsAMAnQEqIAAQAAAAACWgAnTK"
                        + "EcDeAfgB+oH8A5ALsB+qv8AAmPwA/v9vVv/8r6/8aSi//8TzLkY1KPFf/g3Jbp0/DDY+d6voHGXoAA==")) {
            pictures.add(Base64.getDecoder().decode(webp));
        }
        for (String size : List.of("width='32px' height=\"16\" viewBox='0 0 64 32'", "viewBox='0,0,32,16'")) {
            pictures.add(
                    ("\ufeff<?xml version='1.0'?><!-- <svg width='1'> -->\n<svg xmlns='http://www.w3.org/2000/svg' "
                                    + size + "><rect width='50%' height='100%' fill='red'/></svg>")
                            .getBytes(StandardCharsets.UTF_8));
        }
        pictures.add(new TestAseprite(32, 16)
                .frame(1)
                .layer("a")
                .cel(0, 0, 0, 16, 16, RED)
                .frame(1)
                .bytes());
        TestGame files = new TestGame(folder)
                .map("map.tmx", "<tileset firstgid='1' tilewidth='16' tileheight='16'><image source='art'/></tileset>");
        for (byte[] picture : pictures) {
            files.file("art", picture);
            Problems problems = new Problems();
            var tileset = new MapReader(GameFiles.in(folder), problems)
                    .read("map.tmx")
                    .tilesets()
                    .get(0);
            assertThat(problems.all()).isEmpty();
            assertThat(tileset.tiles()).hasSize(2);
            Shot shot = Decoder.read(tileset.picture().orElseThrow(), PictureFormatsTest::shot);
            assertThat(Integer.toHexString(shot.at(4, 4))).matches("fff[c-f]0[0-3]0[0-3]");
            assertThat(shot.at(28, 4) >>> 24).isEqualTo(new int[] {128, 255, 128, 0, 0, 0}[pictures.indexOf(picture)]);

            files.file("art", Arrays.copyOf(picture, picture.length * 2 / 3));
            assertThatThrownBy(() -> Decoder.read(tileset.picture().orElseThrow(), PictureFormatsTest::shot))
                    .hasMessageContaining("is damaged");
        }
    }

    @Test
    void anSvgReadsNoOtherFile() {
        Path secret = Shot.of(4, 4, (x, y) -> RED).write(folder.resolve("secret.png"));
        new TestGame(folder).file("a.svg", """
                <!DOCTYPE svg PUBLIC "-//W3C//DTD SVG 1.1//EN" "%1$s">
                <svg xmlns="http://www.w3.org/2000/svg" width="4" height="4"><rect width="4" height="4" fill="#00f"/>
                <image width="4" height="4" href="%1$s"/><image width="4" height="4" href="secret.png"/></svg>""".formatted(secret.toUri()));
        Shot shot = Decoder.read(GameFiles.in(folder).find("a.svg").orElseThrow(), PictureFormatsTest::shot);
        assertThat(shot.colors()).containsOnly(BLUE);
    }

    private static int[] first(TestAseprite file, String layer) {
        return frames(new AsepriteFile(file.bytes(), Location.of("a.aseprite")), layer)
                .get(0)
                .argb();
    }

    private static List<Shot> frames(AsepriteFile file, String layer) {
        List<Shot> frames = new ArrayList<>();
        AsepriteFrames.readAll(file, layer, (width, height, pixels) -> frames.add(shot(width, height, pixels)));
        return frames;
    }

    /** A clear pixel has no colour. */
    private static Shot shot(int width, int height, Pixels pixels) {
        return Shot.of(width, height, (x, y) -> pixels.at(x, y) >>> 24 == 0 ? 0 : pixels.at(x, y));
    }
}
