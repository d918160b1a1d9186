package dev.tilewright.tiled;

import static dev.tilewright.tiled.Scratch.TILESET;
import static dev.tilewright.tiled.Scratch.layer;
import static dev.tilewright.tiled.Scratch.objects;
import static dev.tilewright.tiled.Scratch.tmx;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class BrokenMapsTest {
    private Scratch scratch;

    @BeforeEach
    void open(@TempDir Path folder) {
        scratch = new Scratch(folder);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aFileThatIsCutAnywhereSaysSoAtItsLastLine(boolean json) {
        RandomMap map = new RandomMap(3);
        String whole = (json ? map.json(Encoding.ZLIB) : map.tmx(Encoding.ZLIB)).strip();
        for (int length = 1; length < whole.length(); length += 1 + length / 100) {
            String cut = whole.substring(0, length);
            assertThat(scratch.refusal(cut))
                    .as(cut)
                    .startsWith("map.tmx:" + (cut + ".").lines().count() + ": error: the file ends too early");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<map>\n<layer/>\n<<<<<<< HEAD\n<layer/>\n=======\n>>>>>>> theirs\n</map>",
                "{\n\"width\": 1,\r\n<<<<<<< HEAD\n}",
                "\n\n<<<<<<< HEAD\n<map/>"
            })
    void aConflictMarkerIsNamed(String text) {
        assertThat(scratch.refusal(text)).startsWith("map.tmx:3: error: a merge conflict marker");
    }

    @ParameterizedTest
    @EnumSource
    void aWrongNumberOfTilesNamesTheLayer(Encoding encoding) {
        String tooMany =
                tmx(TILESET + layer("<data " + encoding.attributes() + ">" + encoding.xml(1, 2, 3, 4, 5) + "</data>"));
        assertThat(scratch.refusal(tooMany))
                .matches(
                        "map.tmx:2: error: the layer \"ground\" has (5|more than 4) tiles, but its size of 2×2 needs 4.*");

        String tooFew =
                tmx(TILESET + layer("<data " + encoding.attributes() + ">" + encoding.xml(1, 2, 3) + "</data>"));
        assertThat(scratch.refusal(tooFew)).startsWith("map.tmx:2: error: the layer \"ground\" has 3 tiles");
    }

    @Test
    void aStrayLetterInCsvIsFoundOnItsLine() {
        assertThat(scratch.refusal(tmx(TILESET + layer("<data encoding='csv'>\n1,2,\n3,x\n</data>"))))
                .startsWith("map.tmx:4: error: the layer \"ground\" has \"x\" where a tile id should be");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            <layer name='a'><data encoding='rot13'/></layer>                               | unknown encoding "rot13"
            <layer name='a'><data encoding='base64' compression='lzma'/></layer>           | unknown compression "lzma"
            <layer name='a'><data encoding='base64'>!!!!</data></layer>                    | "a" is damaged: it is not base64
            <layer name='a'><data encoding='base64' compression='zstd'>AAAAAAAA</data></layer> | "a" is damaged
            <layer name='a' width='-2'/>                                                   | impossible size -2×2
            <objectgroup><object><polygon points='1,2 3'/></object></objectgroup>          | "3" where a point
            <tileset name='a'/>                                                            | needs a firstgid
            <tileset firstgid='1' name='a'><image source='land.png'/></tileset>            | no tile size
            <layer name='a & b'/>                                                          | not well-formed XML
            """)
    void otherFaultsGiveTheirCause(String body, String cause) {
        assertThat(scratch.refusal(tmx(body))).startsWith("map.tmx:2: error: ").contains(cause);
    }

    @Test
    void otherFilesAreNoMaps() {
        assertThat(scratch.refusal("")).startsWith("map.tmx:1: error: the file is empty");
        assertThat(scratch.refusal("version https://git-lfs")).contains("neither XML nor JSON");
        assertThat(scratch.refusal(TILESET)).contains("this is not a Tiled map: it holds a \"tileset\"");
        assertThat(scratch.refusal("<map orientation='round'/>")).contains("unknown orientation \"round\"");
        assertThatThrownBy(() -> scratch.reader.read("none.tmx"))
                .hasMessage("none.tmx: error: the map \"none.tmx\" is missing [missing-file]");
    }

    @Test
    void templatesThatReferToThemselvesAreNamed() {
        scratch.write("a.tx", "<template>\n<object template='b.tx'/></template>")
                .write("b.tx", "<template>\n\n<object template='./a.tx'/></template>");

        assertThat(scratch.refusal(tmx(objects("<object template='a.tx'/>"))))
                .startsWith("b.tx:3: error: the template \"a.tx\" refers to itself: a.tx → b.tx → a.tx");
    }

    @Test
    void aBrokenTilesetIsReportedInItsOwnFile() {
        scratch.write("cut.tsx", "<tileset name='a'>\n<tile id='1'");

        assertThat(scratch.refusal(tmx("<tileset firstgid='1' source='cut.tsx'/>")))
                .startsWith("cut.tsx:2: error: the file ends too early");
    }

    @Test
    void aBrokenProjectIsAnErrorButTheMapOpens() {
        scratch.write("game.tiled-project", "{\n\"propertyTypes\" [] }");

        assertThat(scratch.read(tmx(objects("<object id='1'/>"))).objects()).hasSize(1);
        assertThat(scratch.warnings())
                .singleElement()
                .asString()
                .startsWith("game.tiled-project:2: error: this is not valid JSON");
    }

    @Test
    void neitherADtdNorAnEntityIsRead(@TempDir Path elsewhere) throws IOException {
        Path dtd = Files.writeString(elsewhere.resolve("map.dtd"), "<!ATTLIST map class CDATA 'from the DTD'>");
        Path text = Files.writeString(elsewhere.resolve("text"), "from the file");

        assertThat(scratch.read("<!DOCTYPE map SYSTEM '" + dtd.toUri() + "'>" + tmx(""))
                        .type())
                .isEmpty();
        assertThat(scratch.refusal("<!DOCTYPE map [<!ENTITY e SYSTEM '" + text.toUri() + "'>]>"
                        + tmx(objects("<object><text>&e;</text></object>"))))
                .startsWith("map.tmx:2: error: ")
                .doesNotContain("from the file");
    }

    @Test
    void whatIsLeftOfAConflictIsNamedToo() {
        String marker = ": error: a merge conflict marker";
        assertThat(scratch.refusal(tmx("<group/>\n=======\n<group/>"))).startsWith("map.tmx:3" + marker);
        assertThat(scratch.refusal(tmx(objects("\r>>>>>>> theirs\r")))).startsWith("map.tmx:3" + marker);
        assertThat(scratch.refusal(tmx("") + "<<<<<<< HEAD\n")).startsWith("map.tmx:4" + marker);
        TileMap map = scratch.read(tmx(objects("<object><text>Title\n=======</text></object>")));
        assertThat(((Shape.Text) map.objects().get(0).shape()).text()).endsWith("=======");
        assertThat(scratch.read(tmx("<group/>") + "ap>\0\0").layers()).hasSize(1);
    }

    @Test
    void aDoctypeIsSkippedWhateverItHolds() {
        String doctype = "<?xml version='1.0'?><!-- it's > -->\n<!DOCTYPE map [\u0001<!-- \" -->\n<!ENTITY a '>]'>]>\n";
        assertThat(scratch.refusal(doctype + "<map\norientation='round'/>"))
                .startsWith("map.tmx:4: error: the map has the unknown orientation");
        assertThat(scratch.refusal("<!DOCTYPE map [\n<!ENTITY a 'b"))
                .startsWith("map.tmx:2: error: the file ends too early");
        assertThat(scratch.refusal(tmx("<!DOCTYPE map>"))).startsWith("map.tmx:2: error: this is not well-formed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            []                         | the layer "a" has 0 tiles
            [99999999999999999999999]  | "99999999999999999999999" is not a tile id
            """)
    void anArrayOfTilesIsChecked(String data, String cause) {
        assertThat(scratch.refusal("""
                {"orientation":"orthogonal", "width":1, "height":1, "tilewidth":16, "tileheight":16,
                 "layers":[{"type":"tilelayer", "name":"a", "data":%s}]}""".formatted(data))).startsWith("map.tmx:2: error: " + cause);
    }
}
