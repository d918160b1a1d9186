package dev.tilewright.tiled;

import static dev.tilewright.tiled.Scratch.TILESET;
import static dev.tilewright.tiled.Scratch.layer;
import static dev.tilewright.tiled.Scratch.objects;
import static dev.tilewright.tiled.Scratch.tmx;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.management.ThreadMXBean;
import dev.tilewright.tiled.internal.MapLimits;
import java.lang.management.ManagementFactory;
import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class LimitsTest {
    private static final long LITTLE_MEMORY = 16 << 20;

    private Scratch scratch;

    @BeforeEach
    void open(@TempDir Path folder) {
        scratch = new Scratch(folder);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<layer width='100000' height='100000'><data encoding='csv'>1</data></layer>",
                "<layer width='2147483647' height='1'/>",
                "<layer width='99999999999999' height='1'/>",
                "<layer><data><chunk width='65536' height='65536'><tile/></chunk></data></layer>",
                "<layer><data><chunk x='2147483640' width='16' height='16'/></data></layer>",
                "<imagelayer><image source='huge.png'/></imagelayer>",
                "<tileset firstgid='1' tilewidth='1' tileheight='1'><image source='large.png'/></tileset>"
            })
    void sizesPastALimitAreRefusedBeforeAnythingIsAllocated(String body) {
        scratch.write("huge.png", Scratch.png(20_000, 20_000)).write("large.png", Scratch.png(16_384, 16_384));

        assertThat(cheapRefusal(tmx(body))).matches("map.tmx:2: error: .*, but the limit is \\d+ \\[too-large]");
    }

    @Test
    void layersCountTogether() {
        String layer = "<layer name='wide' width='8192' height='8192'/>\n";

        assertThat(cheapRefusal(tmx(layer.repeat(3))))
                .startsWith("map.tmx:4: error: with the layer \"wide\" the map has 201326592 cells");
    }

    @ParameterizedTest
    @EnumSource(names = {"GZIP", "ZLIB", "ZSTD"})
    void dataIsNotUnpackedBeyondItsLayer(Encoding encoding) {
        String data = "<data " + encoding.attributes() + ">" + encoding.xml(new int[8_000_000]) + "</data>";

        assertThat(cheapRefusal(tmx(TILESET + layer(data)))).contains("has more than 4 tiles");
    }

    @Test
    void aWidthThatIsOnlyClaimedCostsNothing() {
        String wide = "<layer width='1000000' height='1'><data encoding='csv'/></layer>";

        assertThat(cheapRefusal(tmx(wide.repeat(200)))).contains("135000000 cells");
    }

    @ParameterizedTest
    @EnumSource
    void longRowsAndLongDataAreReadWhole(Encoding encoding) {
        int[] gids = new Random(1).ints(90_000, 0, 1 << 20).toArray();
        String data = "<data " + encoding.attributes() + ">\n " + encoding.xml(gids) + "</data>";

        TileMap map = scratch.read(tmx("<layer width='3000' height='30'>" + data + "</layer>"));

        TileLayer layer = (TileLayer) map.layers().get(0);
        assertThat(IntStream.range(0, gids.length)
                        .map(i -> layer.gid(i % 3000, i / 3000))
                        .toArray())
                .isEqualTo(gids);
    }

    @Test
    void largeLayersAreUnpackedSideBySideAndFailInTheFilesOrder() {
        int[] gids = IntStream.range(0, 1 << 18).map(i -> i % 7).toArray();
        String layer = "<layer width='512' height='%d'><data " + Encoding.ZLIB.attributes() + ">"
                + Encoding.ZLIB.xml(gids).replaceAll("\\s", "") + "</data></layer>\n";

        assertThat(scratch.read(tmx(TILESET + layer.formatted(512).repeat(4))).layers())
                .map(read -> ((TileLayer) read).gid(510, 511))
                .containsExactly(6, 6, 6, 6);
        assertThat(scratch.refusal(tmx(
                        TILESET + layer.formatted(512) + layer.formatted(513).repeat(3))))
                .startsWith("map.tmx:3: error: ");
    }

    @Test
    void aFlagThatComesLateInAChunkKeepsTheCellsAroundIt() {
        int[] gids = {1, 65_535, 0, 65_536, Gid.FLIPPED_HORIZONTALLY | 2, 3, 0, 4};
        String data = "<data encoding='csv'>" + Encoding.CSV.xml(gids) + "</data>";
        TileLayer layer = (TileLayer) scratch.read(tmx("<layer width='2' height='4'>" + data + "</layer>"))
                .layers()
                .get(0);
        assertThat(IntStream.range(0, 8).map(i -> layer.gid(i % 2, i / 2)).toArray())
                .isEqualTo(gids);
    }

    @Test
    void layersAreLimited() {
        assertThat(scratch.refusal(tmx("<group/>".repeat(70_000)))).contains("at least 65537 layers");
    }

    @Test
    void nestingIsLimited() {
        assertThat(scratch.read(tmx("<group>".repeat(120) + "</group>".repeat(120)))
                        .allLayers())
                .hasSize(120);
        assertThat(scratch.refusal(tmx("<group>".repeat(50_000)))).contains("nested 257 deep");
        assertThat(scratch.refusal("{\"a\":" + "[".repeat(50_000))).contains("nested 257 deep");
    }

    @Test
    void chainsOfTemplatesAreLimited() {
        for (int i = 0; i < 40; i++) {
            scratch.write(i + ".tx", "<template><object template='" + (i + 1) + ".tx'/></template>");
        }

        assertThat(scratch.refusal(tmx(objects("<object template='0.tx'/>"))))
                .startsWith("31.tx:1: error: templates are nested 33 deep");
    }

    @Test
    void classesThatMultiplyAreRefused() {
        String member = "{\"name\":\"m%d\",\"type\":\"class\",\"propertyType\":\"c%d\",\"value\":{}}";
        String types = IntStream.range(0, 20)
                .mapToObj(level -> IntStream.range(0, 10)
                        .mapToObj(i -> member.formatted(i, level + 1))
                        .collect(Collectors.joining(
                                ",", "{\"type\":\"class\",\"name\":\"c" + level + "\",\"members\":[", "]}")))
                .collect(Collectors.joining(","));
        scratch.write("a.tiled-project", "{\"propertyTypes\":[" + types + "]}").read(tmx(""));

        assertThat(scratch.warnings()).singleElement().asString().contains("members in all, but the limit is 100000");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<map>\n<layer name='%s'/></map>",
                "<map>\n<!--%s--></map>",
                "<map>\n<properties><property>%s</property></properties></map>",
                "{\n\"class\": \"%s\"}"
            })
    void valuesAreLimited(String form) {
        String map = form.replace("<map>", "<map orientation='isometric' tilewidth='2' tileheight='1'>");
        assertThat(scratch.refusal(map.formatted("a".repeat(MapLimits.VALUE + 100_000))))
                .startsWith("map.tmx:2: error: a value here has more than 8388608 characters");
    }

    @Test
    void tileDataMayBeLongerThanAValue() {
        String data = "AQAAAAEAAAABAAAA".repeat(600_000);
        String xml = "<layer width='1800' height='1000'><data encoding='base64'><![CDATA[%s]]></data></layer>";
        String json = """
                {"orientation":"orthogonal", "width":1800, "height":1000, "tilewidth":16, "tileheight":16,
                 "layers":[{"type":"tilelayer", "encoding":"base64", "data":"%s"}]}""";
        for (String form : List.of(tmx(TILESET + xml), json)) {
            assertThat(((TileLayer) scratch.read(form.formatted(data)).layers().get(0)).gid(1799, 999))
                    .isOne();
        }
    }

    @Test
    void aFloodOfTilesIsNotReadToItsEnd() {
        assertThat(scratch.refusal(tmx(layer("<data encoding='csv'>" + "1,".repeat(1_200_000) + "x</data>"))))
                .contains("has more than 4 tiles");
        assertThat(scratch.refusal(tmx(layer("<data encoding='base64'>!" + "A".repeat(12_000_000) + "</data>"))))
                .contains("has more than 4 tiles");
    }

    @Test
    void tooManyObjectsAreCountedBeforeMostAreMade() {
        String broken = "<object><polygon points='?'/></object>\n";
        String map = tmx(objects("<object/>\n".repeat(300_000) + broken + "<object/>\n".repeat(800_000)));
        assertThat(scratch.refusal(map)).startsWith("map.tmx:1000002: error: the map has at least 1000001 objects");
    }

    private String cheapRefusal(String text) {
        ThreadMXBean threads = (ThreadMXBean) ManagementFactory.getThreadMXBean();
        long before = threads.getCurrentThreadAllocatedBytes();
        String refusal = scratch.refusal(text);
        assertThat(threads.getCurrentThreadAllocatedBytes() - before).isLessThan(LITTLE_MEMORY);
        return refusal;
    }
}
