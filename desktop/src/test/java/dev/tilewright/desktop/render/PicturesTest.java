package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.BLACK;
import static dev.tilewright.desktop.render.Easel.BLUE;
import static dev.tilewright.desktop.render.Easel.GREEN;
import static dev.tilewright.desktop.render.Easel.RED;
import static dev.tilewright.desktop.render.Easel.TILESET;
import static dev.tilewright.desktop.render.Easel.WHITE;
import static dev.tilewright.desktop.render.Easel.layer;
import static dev.tilewright.desktop.render.Easel.orthogonal;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.files.GameFile;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Problem;
import dev.tilewright.render.MapImage;
import dev.tilewright.render.gl.GpuLimits;
import dev.tilewright.render.map.FileContents;
import dev.tilewright.render.map.MapView;
import dev.tilewright.tiled.TileMap;
import java.awt.Transparency;
import java.awt.color.ColorSpace;
import java.awt.image.BufferedImage;
import java.awt.image.ColorModel;
import java.awt.image.ComponentColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.WritableRaster;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class PicturesTest {
    @TempDir
    Path folder;

    private static TileMap showing(Easel easel, String source) {
        return easel.map(
                orthogonal(1, 1), TILESET.formatted("").replace("tiles.png", source), layer(1, 1, "", (x, y) -> 1));
    }

    @Test
    void everyFormatLoads() throws IOException {
        BufferedImage grey = new BufferedImage(16, 16, BufferedImage.TYPE_BYTE_GRAY);
        grey.getRaster().setSample(8, 8, 0, 0x80);
        ImageIO.write(grey, "png", folder.resolve("grey.png").toFile());
        Easel.in(folder, easel -> {
            assertThat(easel.still(showing(easel, "grey.png")).at(8, 8)).isEqualTo(0xff808080);
            for (String name : List.of("a.png", "a.jpg", "a.bmp", "a.gif")) {
                easel.picture(name, 16, 16, (x, y) -> 0xffcc6633);
                // JPEG is off by a little.
                assertThat((easel.still(showing(easel, name)).at(8, 8) + 0x020202) & 0xf8f8f8)
                        .as(name)
                        .isEqualTo(0xc86830);
            }
            assertThat(easel.problems.all()).isEmpty();
        });
    }

    @Test
    void aTilesetLargerThanTheLargestTextureWorks() {
        Easel.in(folder, easel -> {
            int columns = GpuLimits.largestTexture() / 20 + 10;
            easel.picture("long.png", columns * 20, 20, (x, y) -> BLACK | x << 8 | y);
            TileMap map = easel.map(
                    "orientation='orthogonal' width='%d' height='1' tilewidth='20' tileheight='20'".formatted(columns),
                    "<tileset firstgid='1' tilewidth='20' tileheight='20'><image source='long.png'/></tileset>",
                    layer(columns, 1, "", (x, y) -> x + 1));
            assertThat(easel.still(map).differences(Shot.read(folder.resolve("long.png"))))
                    .isZero();
        });
    }

    @Test
    void aPictureIsLoadedOnceAndReleasedWithTheLastMapThatUsesIt() {
        Easel.in(folder, easel -> {
            easel.picture("art/big.png", 2100, 16, (x, y) -> GREEN);
            int before = easel.context.textures();
            MapView first = new MapView(easel.context, showing(easel, "art/big.png"), new FileContents());
            MapView second = new MapView(easel.context, showing(easel, "./ART/../art\\Big.png"), new FileContents());
            assertThat(easel.context.pictures().size()).isOne();
            assertThat(easel.context.textures()).isEqualTo(before + 1);
            first.dispose();
            assertThat(easel.frame(second, 0, 0, 1, 0).at(0, 0)).isEqualTo(GREEN);
            second.dispose();
            assertThat(easel.context.pictures().size()).isZero();
            assertThat(easel.context.textures()).isEqualTo(before);
        });
    }

    @Test
    void aReloadShowsAtOnceLeaksNothingAndKeepsTheLastGoodVersion() {
        Easel.in(folder, easel -> {
            MapView view = new MapView(easel.context, showing(easel, "tiles.png"), new FileContents());
            assertThat(easel.frame(view, 0, 0, 1, 0).at(0, 0)).isEqualTo(RED);
            GameFile file = GameFiles.in(folder).find("tiles.png").orElseThrow();
            easel.picture("tiles.png", 700, 700, (x, y) -> BLUE);
            for (int i = 0; i < 10; i++) {
                easel.context.pictures().reload(file);
            }
            easel.write("tiles.png", "half a file");
            easel.context.pictures().reload(file);
            assertThat(easel.frame(view, 0, 0, 1, 0).at(0, 0)).isEqualTo(BLUE);
            assertThat(easel.context.textures()).isOne();
            assertThat(easel.problems.size()).isOne();
        });
    }

    @Test
    void aCutPictureIsALocatedWarningAndAPlaceholder() throws IOException {
        Path cut = Shot.of(16, 16, (x, y) -> GREEN + x * y).write(folder.resolve("cut.png"));
        Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 60));
        Easel.in(folder, easel -> {
            assertThat(easel.still(showing(easel, "cut.png")).boxOf(RED)).containsExactly(0, 0, 16, 16);
            assertThat(easel.problems.all())
                    .map(Problem::toString)
                    .singleElement()
                    .asString()
                    .startsWith("map.tmx:2: warning: ")
                    .contains("cut.png", "damaged");
        });
    }

    @Test
    void whateverIsMissingShowsAsAPlaceholder() {
        Easel.in(folder, easel -> {
            for (String part : List.of(
                    layer(2, 1, "", (x, y) -> x * 77),
                    "<tileset firstgid='9' source='gone.tsx'/>" + layer(2, 1, "", (x, y) -> x * 9),
                    "<imagelayer offsetx='16'><image source='gone.png' width='16' height='16'/></imagelayer>",
                    "<objectgroup><object id='1' gid='77' x='16' y='16' width='16' height='16'/></objectgroup>")) {
                TileMap map = easel.map(orthogonal(2, 1), TILESET.formatted(""), part);
                assertThat(easel.still(map).boxOf(RED)).as(part).containsExactly(16, 0, 16, 16);
            }
        });
    }

    @Test
    void aRepeatedPictureOfFewPixelsFillsTheViewFarFromTheOrigin() {
        Easel.in(folder, easel -> {
            easel.picture("dots.png", 3, 1, (x, y) -> x == 0 ? GREEN : BLUE);
            TileMap map = easel.map(
                    orthogonal(1, 1), "<imagelayer repeatx='1' repeaty='1'><image source='dots.png'/></imagelayer>");
            Shot shot = Shot.of(new MapImage(-300_000_000, 77, 3000, 9, BLACK), easel.context, map);
            assertThat(shot.differences(Shot.of(3000, 9, (x, y) -> x % 3 == 0 ? GREEN : BLUE)))
                    .isZero();
        });
    }

    @Test
    void picturesThatBendTheirFormatLookAsInTiled() throws IOException {
        byte[] jpeg = Files.readAllBytes(Shot.of(16, 16, (x, y) -> WHITE).write(folder.resolve("a.jpg")));
        Files.write(folder.resolve("endless.jpg"), Arrays.copyOf(jpeg, jpeg.length - 2));
        // A palette of green alone, then a run of 16 for each row.
        Files.write(folder.resolve("runs.bmp"), bmp(8, 1, "00ff0000", "10000000".repeat(16) + "0001"));
        Files.write(folder.resolve("padded.bmp"), bmp(32, 0, "", "ff000040".repeat(256)));
        Files.write(folder.resolve("stray.png"), greyPngWithStrayTransparency());
        Easel.in(folder, easel -> {
            Map.of("endless.jpg", WHITE, "runs.bmp", GREEN, "padded.bmp", BLUE, "stray.png", 0xff808080)
                    .forEach((name, color) -> assertThat(
                                    easel.still(showing(easel, name)).at(8, 8))
                            .as(name)
                            .isEqualTo(color));
            assertThat(easel.problems.all()).isEmpty();
        });
    }

    @Test
    void aDescribedTileBeyondItsPictureIsWhiteAsInTiled() {
        Easel.in(folder, easel -> {
            TileMap map = easel.map(
                    orthogonal(2, 1),
                    TILESET.formatted("<tile id='8' type='lava'/>"),
                    layer(2, 1, "", (x, y) -> x * 9));
            assertThat(easel.still(map).boxOf(WHITE)).containsExactly(16, 0, 16, 16);
            assertThat(easel.problems.all()).map(Problem::code).containsExactly("unknown-tile");
        });
    }

    /** Of 16×16 pixels, from hexadecimal digits. */
    private static byte[] bmp(int bits, int compression, String palette, String pixels) {
        byte[] rest = HexFormat.of().parseHex(palette + pixels);
        ByteBuffer file = ByteBuffer.allocate(54 + rest.length).order(ByteOrder.LITTLE_ENDIAN);
        file.put((byte) 'B').put((byte) 'M').putInt(file.capacity()).putInt(0).putInt(54 + palette.length() / 2);
        file.putInt(40)
                .putInt(16)
                .putInt(16)
                .putShort((short) 1)
                .putShort((short) bits)
                .putInt(compression);
        file.putInt(pixels.length() / 2).putLong(0).putInt(palette.length() / 8).putInt(0);
        return file.put(rest).array();
    }

    /** It has both an alpha channel and a transparent colour, as some paint programs write. */
    private static byte[] greyPngWithStrayTransparency() throws IOException {
        ColorModel model = new ComponentColorModel(
                ColorSpace.getInstance(ColorSpace.CS_GRAY),
                true,
                false,
                Transparency.TRANSLUCENT,
                DataBuffer.TYPE_BYTE);
        WritableRaster raster = model.createCompatibleWritableRaster(16, 16);
        raster.setPixel(8, 8, new int[] {0x80, 0xff});
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(model, raster, false, null), "png", out);
        byte[] png = out.toByteArray();
        byte[] chunk = HexFormat.of().parseHex("0000000274524e5300007693cd38");
        int afterHeader = 33;
        return ByteBuffer.allocate(png.length + chunk.length)
                .put(png, 0, afterHeader)
                .put(chunk)
                .put(png, afterHeader, png.length - afterHeader)
                .array();
    }
}
