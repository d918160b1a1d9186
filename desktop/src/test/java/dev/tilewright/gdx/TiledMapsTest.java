package dev.tilewright.gdx;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.assets.loaders.resolvers.AbsoluteFileHandleResolver;
import com.badlogic.gdx.graphics.Color;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.maps.MapObject;
import com.badlogic.gdx.maps.MapProperties;
import com.badlogic.gdx.maps.objects.PolygonMapObject;
import com.badlogic.gdx.maps.objects.RectangleMapObject;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TiledMapTileLayer;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.maps.tiled.objects.TiledMapTileMapObject;
import com.badlogic.gdx.maps.tiled.renderers.OrthogonalTiledMapRenderer;
import com.badlogic.gdx.math.Rectangle;
import com.badlogic.gdx.utils.Array;
import com.badlogic.gdx.utils.ScreenUtils;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.MapReader;
import dev.tilewright.tiled.TileMap;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class TiledMapsTest {
    private static final int SIDE = 64;

    @TempDir
    Path folder;

    @BeforeEach
    void writePicture() throws IOException {
        BufferedImage picture = new BufferedImage(32, 16, BufferedImage.TYPE_INT_RGB);
        picture.setRGB(0, 0, 32, 16, new Random(1).ints(32 * 16).toArray(), 0, 32);
        ImageIO.write(picture, "png", folder.resolve("tiles.png").toFile());
    }

    @Test
    void aMapThatLibgdxOpensTooComesOutTheSame() throws IOException {
        String everyFlip = IntStream.range(0, 8)
                .mapToObj(i -> Integer.toUnsignedString((i << 29) | 1))
                .collect(Collectors.joining(","));
        Path file = Files.writeString(folder.resolve("map.tmx"), """
                <map orientation="orthogonal" width="4" height="2" tilewidth="16" tileheight="16" backgroundcolor="#102030">
                 <tileset firstgid="1" name="t" tilewidth="16" tileheight="16"><tileoffset x="1" y="-2"/>
                  <image source="tiles.png" width="32" height="16"/>
                  <tile id="1" type="wall"><objectgroup><object id="1" x="1" y="2" width="3" height="4"/></objectgroup>
                   <animation><frame tileid="0" duration="70"/></animation></tile></tileset>
                 <group name="g" offsetx="2" offsety="-3" opacity="0.5" parallaxx="2">
                  <layer name="ground" width="4" height="2" tintcolor="#ff80ff"><data encoding="csv">%s</data></layer></group>
                 <imagelayer name="sky" offsetx="5" offsety="-20"><image source="tiles.png"/></imagelayer>
                 <objectgroup name="things">
                  <object id="1" name="box" type="crate" x="1" y="2" width="3" height="4" rotation="5"><properties>
                   <property name="speed" type="float" value="1.5"/><property name="glow" type="color" value="#80102030"/>
                   <property name="map" type="file" value="next.tmx"/><property name="next" type="object" value="2"/>
                  </properties></object>
                  <object id="2" x="6" y="7" width="8" height="9" visible="0"><ellipse/></object>
                  <object id="3" x="6" y="7"><point/></object>
                  <object id="4" x="6" y="7"><polygon points="0,1 4,2 3,5"/></object>
                  <object id="5" x="6" y="7"><polyline points="0,1 4,2"/></object>
                  <object id="6" x="6" y="7" width="8" height="9"><text fontfamily="Serif" halign="right" valign="center" bold="1">Hi</text></object>
                  <object id="7" type="wall" gid="2147483650" x="6" y="7" width="32" height="8"/>
                 </objectgroup>
                </map>
                """.formatted(everyFlip));

        HiddenWindow.run(SIDE, SIDE, () -> {
            TiledMap theirs = new TmxMapLoader(new AbsoluteFileHandleResolver()).load(file.toString());
            TiledMap ours = TiledMaps.convert(read());

            assertThat(pixels(ours)).isEqualTo(pixels(theirs)).isNotEqualTo(pixels(new TiledMap()));
            assertThat(parts(ours))
                    .usingRecursiveComparison()
                    .withEqualsForType((a, b) -> a.getWidth() == b.getWidth(), Texture.class)
                    .withEqualsForType((a, b) -> plain(a).equals(plain(b)), MapProperties.class)
                    .ignoringFieldsMatchingRegexes(
                            "(?i).*(iterable|entries\\d|values\\d|keys\\d|tempColor|renderOffset.*|supportsTransparency)")
                    .isEqualTo(parts(theirs));
        });
    }

    @Test
    void whatLibgdxCannotOpenConvertsToo() throws IOException {
        Files.writeString(
                folder.resolve("other.tsx"),
                "<tileset tilewidth='8' tileheight='8'><image source='tiles.png'/></tileset>");
        Files.writeString(
                folder.resolve("thing.tx"),
                "<template><tileset firstgid='1' source='other.tsx'/><object gid='3'/></template>");
        Files.writeString(folder.resolve("map.tmx"), """
                <map orientation="orthogonal" tilewidth="16" tileheight="16" infinite="1">
                 <tileset firstgid="1" tilewidth="16" tileheight="16"><image source="tiles.png"/></tileset>
                 <layer><data><chunk x="-2" y="-4" width="2" height="2"><tile gid="2"/><tile/><tile/><tile gid="99"/></chunk></data></layer>
                 <objectgroup>
                  <object id="1" x="-32" y="-64" width="16" height="16"><properties>
                   <property name="all" type="list"><item type="object" value="2"/><item type="int" value="4"/></property>
                  </properties></object>
                  <object id="2" template="thing.tx"/>
                  <object id="3" x="-32" y="-64" width="20" height="10"><capsule/></object>
                 </objectgroup>
                </map>
                """);

        HiddenWindow.run(SIDE, SIDE, () -> {
            TiledMap map = TiledMaps.convert(read());

            TiledMapTileLayer layer = (TiledMapTileLayer) map.getLayers().get(0);
            var objects = map.getLayers().get(1).getObjects();
            assertThat(plain(map.getProperties())).containsAllEntriesOf(Map.of("startx", -2, "starty", -4, "width", 2));
            assertThat(layer.getCell(0, 1).getTile().getId()).isEqualTo(2);
            assertThat(layer.getCell(1, 0).getTile().getTextureRegion().getRegionWidth())
                    .isEqualTo(16);
            assertThat(((RectangleMapObject) objects.get(0)).getRectangle()).isEqualTo(new Rectangle(0, 16, 16, 16));
            assertThat(objects.get(0).getProperties().get("all")).isEqualTo(Array.with(objects.get(1), 4));
            assertThat(((TiledMapTileMapObject) objects.get(1)).getTile())
                    .isSameAs(map.getTileSets().getTile(5));
            assertThat(((PolygonMapObject) objects.get(2)).getPolygon().getBoundingRectangle())
                    .isEqualTo(new Rectangle(0, 22, 20, 10));

            Texture texture = layer.getCell(0, 1).getTile().getTextureRegion().getTexture();
            map.dispose();
            assertThat(texture.getTextureObjectHandle()).isZero();
        });
    }

    private TileMap read() {
        return new MapReader(GameFiles.in(folder), new Problems()).read("map.tmx");
    }

    /** In an array, since a difference between those is reported down to its field. */
    private static Object[] parts(TiledMap map) {
        List<Object> parts = new ArrayList<>(List.of(map.getProperties(), map.getTileSets()));
        map.getLayers().forEach(layer -> layer.getObjects().forEach(parts::add));
        map.getLayers().forEach(parts::add);
        return parts.toArray();
    }

    /** Properties with each object that they refer to as its id. */
    private static Map<String, Object> plain(MapProperties properties) {
        Map<String, Object> values = new HashMap<>();
        properties.getKeys().forEachRemaining(key -> values.put(key, properties.get(key)));
        values.replaceAll((key, value) ->
                value instanceof MapObject object ? object.getProperties().get("id") : value);
        return values;
    }

    private static byte[] pixels(TiledMap map) {
        OrthographicCamera camera = new OrthographicCamera();
        camera.setToOrtho(false, SIDE, SIDE);
        OrthogonalTiledMapRenderer renderer = new OrthogonalTiledMapRenderer(map);
        ScreenUtils.clear(Color.BLACK);
        renderer.setView(camera);
        renderer.render();
        renderer.dispose();
        return ScreenUtils.getFrameBufferPixels(0, 0, SIDE, SIDE, false);
    }
}
