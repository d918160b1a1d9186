package dev.tilewright.tiled;

import static dev.tilewright.tiled.Scratch.objects;
import static dev.tilewright.tiled.Scratch.tmx;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TilesetsTest {
    private Scratch scratch;

    @BeforeEach
    void open(@TempDir Path folder) {
        scratch = new Scratch(folder);
    }

    @ParameterizedTest
    @ValueSource(strings = {"""
        <tileset tilewidth="16" tileheight="12" margin="2" spacing="3"><image source="land.png" trans="ff00ff"/>
         <tile id="4" type="wall"><properties><property name="solid" type="bool" value="true"/></properties>
          <objectgroup><object x="1" y="2"><polygon points="0,0 4,0 0,4.5"/></object></objectgroup>
          <animation><frame tileid="5" duration="80"/></animation></tile></tileset>
        """, """
        {"tilewidth": 16, "tileheight": 12, "margin": 2, "spacing": 3, "image": "land.png", "transparentcolor": "#ff00ff",
         "tileproperties": {"4": {"solid": "true"}}, "tilepropertytypes": {"4": {"solid": "bool"}},
         "tiles": {"4": {"type": "wall", "animation": [{"tileid": 5, "duration": 80}],
          "objectgroup": {"objects": [{"x": 1, "y": 2, "polygon": [{"x": 0, "y": 0}, {"x": 4, "y": 0}, {"x": 0, "y": 4.5}]}]}}}}
        """})
    void tilesAreCutAndDescribed(String text) {
        Tileset tileset = scratch.write("set", text).reader.readTileset("set");

        Tile tile = tileset.tile(4);
        assertThat(tileset.tiles()).hasSize(6);
        assertThat(List.of(tile.x(), tile.y(), tile.width(), tile.height())).containsExactly(21, 17, 16, 12);
        assertThat(tile.picture().colorKey()).isEqualTo(Color.of(0xffff00ff));
        assertThat(tile.type()).isEqualTo("wall");
        assertThat(tile.properties().values()).isEqualTo(Map.of("solid", true));
        assertThat(tile.animation()).containsExactly(new Tile.Frame(5, 80));
        assertThat(tile.collisionShapes())
                .map(MapObject::shape)
                .containsExactly(new Shape.Polygon(List.of(new Point(0, 0), new Point(4, 0), new Point(0, 4.5))));
    }

    @Test
    void aCollectionMayHaveGapsPartsAndEmbeddedPictures() {
        String embedded = Base64.getEncoder().encodeToString(Scratch.png(5, 7));
        TileMap map = scratch.read(tmx(
                "<tileset firstgid='10'><tile id='3' x='8' y='4' width='20' height='10'><image source='land.png'/></tile>"
                        + "<tile id='900'><image format='png'><data encoding='base64'>" + embedded
                        + "</data></image></tile></tileset>"));

        assertThat(map.tile(12)).isNull();
        assertThat(map.tile(13 | Gid.FLIPPED_VERTICALLY).x()).isEqualTo(8);
        assertThat(map.tile(910).height()).isEqualTo(7);
        assertThat(map.tile(910).picture().embedded()).contains(Scratch.png(5, 7));
        assertThat(map.gid(map.tile(910))).isEqualTo(910);
    }

    @Test
    void anAnimationMayBeWrittenInProperties() {
        String frames = """
                <tile id='0'><properties>
                 <property name='animation-frame0' value='3'/><property name='animation-delay0' value='25'/>
                 <property name='animation-frame1' value='4'/><property name='animation-delay1' value='5'/>
                 <property name='animation-frame2' value='5'/>
                </properties></tile></tileset>""";

        TileMap map = scratch.read(tmx(Scratch.TILESET.replace("</tileset>", frames)));

        assertThat(map.tile(1).animation()).containsExactly(new Tile.Frame(3, 250), new Tile.Frame(4, 50));
    }

    @Test
    void anImageLayersLoneOffsetYAndATintWithNoHashCountAsLittleAsInTiled() {
        TileMap map = scratch.read(tmx("<imagelayer offsety='50' tintcolor='123456'/>"));

        assertThat(map.layers().get(0).style()).isEqualTo(LayerStyle.PLAIN);
    }

    @Test
    void oldMapsGetIdsSizesAndOffsets() {
        TileMap map = scratch.read(tmx(
                Scratch.TILESET + objects("<object gid='1'/><object id='2'/><object/>") + "<imagelayer x='3' y='4'/>"));

        assertThat(map.objects()).map(MapObject::id).containsExactly(1, 2, 3);
        assertThat(map.objects().get(0).width()).isEqualTo(16);
        assertThat(map.layers()).map(Layer::id).containsExactly(1, 2);
        assertThat(map.layers().get(1).style().offsetY()).isEqualTo(4);
    }
}
