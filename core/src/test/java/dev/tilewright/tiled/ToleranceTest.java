package dev.tilewright.tiled;

import static dev.tilewright.tiled.Scratch.TILESET;
import static dev.tilewright.tiled.Scratch.layer;
import static dev.tilewright.tiled.Scratch.objects;
import static dev.tilewright.tiled.Scratch.tmx;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.files.GameFile;
import dev.tilewright.problem.Problem;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Maps with faults that Tiled opens all the same, and files as people really save them. */
class ToleranceTest {
    private static final String CELLS = layer("<data encoding='csv'>1,2,3,4</data>");

    private Scratch scratch;

    @BeforeEach
    void open(@TempDir Path folder) {
        scratch = new Scratch(folder);
    }

    @Test
    void aMissingPictureIsOneWarningAndKeepsItsTiles() {
        TileMap map = scratch.read(tmx(TILESET.replace("\"land.png\"", "'gone.png' width='32' height='16'") + CELLS));

        assertThat(scratch.warnings())
                .containsExactly("map.tmx:2: warning: the picture \"gone.png\" is missing [missing-file]");
        assertThat(map.tile(2).picture().isMissing()).isTrue();
        assertThat(map.tile(2).x()).isEqualTo(16);
    }

    @Test
    void aPictureIsFoundWithoutItsExtension() {
        TileMap map = scratch.read(tmx(TILESET.replace("land.png", "land") + CELLS));

        assertThat(scratch.warnings()).isEmpty();
        assertThat(map.tile(2).picture().file().orElseThrow().path()).isEqualTo("land.png");
    }

    @Test
    void aFileThatIsNoPictureCountsAsMissing() {
        TileMap map = scratch.write("land.png", "version https://git-lfs").read(tmx(TILESET + CELLS));

        assertThat(scratch.warnings())
                .singleElement()
                .asString()
                .contains("\"land.png\" cannot be read: it is not a PNG");
        assertThat(map.tilesets().get(0).picture().orElseThrow().isMissing()).isTrue();
    }

    @Test
    void aMissingTilesetOrTemplateIsOneWarningEach() {
        TileMap map = scratch.read(tmx("<tileset firstgid='1' source='gone.tsx'/>\n" + CELLS
                + objects("<object template='gone.tx' x='5'/>\n<object template='gone.tx'/>")));

        assertThat(scratch.warnings())
                .containsExactly(
                        "map.tmx:2: warning: the tileset \"gone.tsx\" is missing [missing-file]",
                        "map.tmx:3: warning: the template \"gone.tx\" is missing [missing-file]");
        assertThat(((TileLayer) map.layers().get(0)).gid(1, 1)).isEqualTo(4);
        assertThat(map.objects().get(0).shape()).isEqualTo(new Shape.TileImage(null, 0));
        assertThat(map.objects().get(0).box()).isEqualTo(new Box(5, -16, 16, 16));
    }

    @Test
    void anUnknownTileIsReportedOnceWithItsNumber() {
        TileMap map = scratch.read(tmx(TILESET + layer("<data encoding='csv'>8,2147483657,9,0</data>") + "\n"
                + objects("<object gid='77'/>")));

        assertThat(scratch.warnings())
                .containsExactlyInAnyOrder(
                        "map.tmx:2: warning: the layer \"ground\" has the tile id 9 in column 1, row 0, which no tileset has [unknown-tile]",
                        "map.tmx:3: warning: an object has the tile id 77, which no tileset has [unknown-tile]");
        assertThat(map.tile(9)).isNull();
    }

    @Test
    void aJavaScriptMapIsTheJsonInIt() {
        TileMap map = scratch.read("""
                (function(name,data){
                 TileMaps[name] = data;
                })("map",
                { "orientation":"isometric", "tilewidth":16, "tileheight":8,
                 "layers":[{"type":"objectgroup", "objects":[{"id":4}]}]
                });""");

        assertThat(map.objects())
                .singleElement()
                .extracting(object -> object.location().line())
                .isEqualTo(5);
    }

    @Test
    void numbersInJsonMayBeQuoted() {
        String map = """
                {"orientation":"orthogonal", "width":"2", "height":"1", "tilewidth":"16", "tileheight":"16",
                 "layers":[{"type":"tilelayer", "data":["0", "%s"]}]}""";

        assertThat(((TileLayer) scratch.read(map.formatted("7")).layers().get(0)).gid(1, 0))
                .isEqualTo(7);
        assertThat(scratch.refusal(map.formatted("x"))).startsWith("map.tmx:2: error: \"x\" is not a tile id");
        assertThat(scratch.refusal("{\"width\": NaN}")).endsWith("'NaN' [broken-map]");
    }

    @Test
    void wrongLetterCaseLoadsAndGivesTheRealName() {
        TileMap map = scratch.write("art/Trees.png", Scratch.png(16, 16))
                .read(tmx(TILESET.replace("land.png", "ART\\trees.PNG")));

        assertThat(map.tile(1).picture().file().orElseThrow().path()).isEqualTo("art/Trees.png");
        assertThat(scratch.warnings())
                .singleElement()
                .asString()
                .startsWith("map.tmx:2: warning: ")
                .contains("is really called \"art/Trees.png\"");
    }

    @Test
    void aPathOutOfTheGameIsNotFollowed() {
        TileMap map = scratch.read(tmx(TILESET.replace("land.png", "../land.png")));

        assertThat(map.sources()).map(GameFile::path).containsExactly("map.tmx");
        assertThat(scratch.warnings()).singleElement().asString().contains("outside the game's folder");
    }

    @Test
    void valuesThatMakeNoSenseAreWarnings() {
        MapObject object = scratch.read(
                        tmx(
                                objects(
                                        "<object id='1' x='1,5' y='2'><properties><property name='n' type='int' value='many'/></properties></object><object id='1'/>")))
                .objects()
                .get(0);

        assertThat(object.box()).isEqualTo(new Box(0, 2, 0, 0));
        assertThat(object.properties().values()).isEqualTo(Map.of("n", 0));
        assertThat(scratch.problems.all()).map(Problem::code).containsExactly("bad-value", "bad-value", "duplicate-id");
    }

    @ParameterizedTest
    @CsvSource({
        "UTF-8,UTF-8,true",
        "UTF-8,UTF-16,false",
        "UTF-8,ISO-8859-1,true",
        "UTF-16LE,UTF-8,true",
        "UTF-16BE,UTF-16,true",
        "UTF-16LE,UTF-16,false",
        "UTF-32LE,UTF-32,true",
        "ISO-8859-1,latin1,false",
        "windows-1252,windows-1252,false"
    })
    void encodingsAndLineEndsMakeNoDifference(String real, String declared, boolean mark) {
        String text = "\n<?xml version='1.0' encoding='" + declared + "'?>\n"
                + tmx(objects("<object name='Café'><text>a\nb</text></object>"));
        scratch.write("map.tmx", ((mark ? "\ufeff" : "") + text.replace("\n", "\r\n")).getBytes(Charset.forName(real)));

        MapObject object = scratch.reader.read("map.tmx").objects().get(0);

        assertThat(object.name()).isEqualTo("Café");
        assertThat(((Shape.Text) object.shape()).text()).isEqualTo("a\nb");
        assertThat(object.location().line()).isEqualTo(4);
        assertThat(scratch.warnings()).isEmpty();
    }

    @Test
    void anUndeclaredCodePageIsReadAsWesternWithAWarning() {
        scratch.write("map.tmx", tmx(objects("<object name='Café €'/>")).getBytes(Charset.forName("windows-1252")));

        assertThat(scratch.reader.read("map.tmx").objects().get(0).name()).isEqualTo("Café €");
        assertThat(scratch.warnings())
                .singleElement()
                .asString()
                .startsWith("map.tmx:2: warning: this line is not UTF-8");
    }

    @ParameterizedTest
    @ValueSource(strings = {"png", "jpeg", "bmp", "gif"})
    void aPicturesRealSizeCountsWhateverItsName(String format) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        ImageIO.write(new BufferedImage(300, 40, BufferedImage.TYPE_INT_RGB), format, bytes);

        TileMap map = scratch.write("land.png", bytes.toByteArray())
                .read(tmx(TILESET.replace("<image", "<image width='16' height='16'")));

        assertThat(map.tilesets().get(0).tiles()).hasSize(18 * 2);
    }

    /** Tiles 1 to 4 over and over, packed at level 22, without and with a stated size. */
    @ParameterizedTest
    @ValueSource(
            strings = {"KLUv/QSIjQAAAsEBgzER3/UcAQEAWpx/LgEtvNh5", "KLUv/YSIQAYAAI0AAALBAYMxEd/1HAEBAFqcfy4BLbzYeQ=="})
    void zstdMayHaveTheLargestWindow(String data) {
        TileMap map = scratch.read(tmx(TILESET + "<layer width='40' height='10'><data " + Encoding.ZSTD.attributes()
                + ">" + data + "</data></layer>"));
        assertThat(((TileLayer) map.layers().get(0)).gid(39, 9)).isEqualTo(4);
    }

    @Test
    void aNegativeSpacingIsAWarning() {
        TileMap map = scratch.read(tmx(TILESET.replace("name=", "spacing='-1' name=")));
        assertThat(map.tile(2).x()).isEqualTo(16);
        assertThat(scratch.warnings()).singleElement().asString().contains("warning", "negative spacing");
    }
}
