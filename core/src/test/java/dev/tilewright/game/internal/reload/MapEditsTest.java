package dev.tilewright.game.internal.reload;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.tiled.TileMap;
import dev.tilewright.world.Entity;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.List;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MapEditsTest extends Editing {
    private static final String MAP = "assets/start.tmx";
    private static final String TILESET = """
            <tileset name="t" tilewidth="16" tileheight="16" tilecount="1" columns="1">
            <image source="t.png" width="16" height="16"/>
            <tile id="0"><properties><property name="solid" type="bool" value="%s"/></properties></tile></tileset>""";
    private static final String TEMPLATE =
            "<template><object type='a' width='8' height='8'><properties><property name='speed' value='%s'/></properties></object></template>";

    @BeforeEach
    void writeTypes() {
        files.script("a", type("properties = { speed = 1 }", "function T:init() print(self.name) self.n = 1 end"))
                .script("hero", type("persistent = true", ""));
    }

    @Test
    void objectsComeGoAndChangeWhileTheHeroStaysPut() {
        files.objects(
                object(1, "hero", 0, "") + object(2, "a", 20, "") + object(3, "a", 40, "") + object(4, "a", 60, ""));
        start();
        Entity deleted = entity(3);
        entity(1).setX(100);
        entity(2).set("n", 5);
        entity(4).setX(66);
        files.objects(object(1, "hero", 8, "")
                + object(2, "a", 24, "<property name='speed' value='9'/>")
                + object(4, "a", 60, "")
                + object(5, "a", 80, ""));
        saved(MAP);
        assertThat(play.game().world().all()).extracting(Entity::x).containsExactly(100.0, 24.0, 66.0, 80.0);
        assertThat(List.of(entity(2).get("speed"), entity(2).get("n"))).containsExactly(9.0, 5.0);
        assertThat(deleted.removed()).isTrue();
        assertThat(files.printed).containsExactly("o2", "o3", "o4", "o5");
    }

    @Test
    void whatPlayHasRemovedStaysAway() {
        files.objects(object(1, "a", 0, ""));
        start();
        entity(1).remove();
        files.objects(object(1, "a", 0, "") + object(2, "a", 20, ""));
        saved(MAP);
        assertThat(play.game().world().all()).extracting(Entity::name).containsExactly("o2");
    }

    @Test
    void tilesetsAndTemplatesReachTheMap() {
        startWithTiles();
        save("assets/t.tsx", TILESET.formatted(true));
        save("assets/a.tx", TEMPLATE.formatted(3));
        assertThat(play.game().world().solidAt(8, 8)).isTrue();
        assertThat(entity(1).get("speed")).isEqualTo(3.0);
        assertThat(files.printed).containsExactly("o1");
    }

    @ParameterizedTest
    @ValueSource(strings = {MAP, "assets/t.tsx", "assets/a.tx"})
    void aBrokenOrDeletedFileLeavesTheLastGoodMap(String path) throws IOException {
        startWithTiles();
        TileMap good = play.game().world().tileMap();
        String text = Files.readString(files.folder.resolve(path));
        for (String broken : Arrays.asList(text.substring(0, text.length() / 2), "", null)) {
            save(path, broken);
            assertThat(play.game().world().tileMap()).as("%s", problems()).isSameAs(good);
            assertThat(problems()).singleElement().asString().contains(path.substring("assets/".length()));
        }
        save(path, text);
        assertThat(play.game().world().tileMap()).isNotSameAs(good);
        assertThat(problems()).isEmpty();
        assertThat(files.printed).containsExactly("o1");
    }

    @Test
    void aMissingPictureIsNoProblemOnceItIsThere() throws IOException {
        startWithTiles();
        byte[] picture = Files.readAllBytes(files.folder.resolve("assets/t.png"));
        save("assets/t.png", null);
        assertThat(problems()).singleElement().asString().contains("missing-file");
        files.file("assets/t.png", picture);
        saved("assets/t.png");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aMapThatWasLeftIsEditedTooAndAnyMapsMistakeShowsAtOnce() {
        files.objects(object(1, "a", 0, "")).objects("assets/cave.tmx", "");
        start();
        save("assets/cave.tmx", "<map");
        assertThat(problems()).singleElement().asString().startsWith("assets/cave.tmx");
        files.objects("assets/cave.tmx", "");
        saved("assets/cave.tmx");
        play.game().world().go("assets/cave.tmx");
        play.tick();
        files.objects(object(1, "a", 0, "") + object(2, "a", 20, ""));
        saved(MAP);
        assertThat(files.printed).containsExactly("o1");
        play.game().world().go(MAP);
        play.tick();
        assertThat(files.printed).containsExactly("o1", "o2");
        assertThat(problems()).isEmpty();
    }

    @Test
    void aModsMapTakesOverAndItsMistakeKeepsItsLastGoodVersion() {
        files.objects(object(1, "a", 0, "")).file("mods/m/mod.lua", "return { version = '1' }");
        start();
        files.objects("mods/m/" + MAP, object(1, "a", 30, ""));
        saved("mods/m/" + MAP);
        save("mods/m/" + MAP, "<map");
        assertThat(entity(1).x()).isEqualTo(30);
        assertThat(problems()).singleElement().asString().startsWith("mods/m/" + MAP);
        save("mods/m/" + MAP, null);
        assertThat(entity(1).x()).isZero();
        assertThat(problems()).isEmpty();
    }

    private void startWithTiles() {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(16, 16, BufferedImage.TYPE_INT_ARGB), "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        files.file("assets/t.png", png.toByteArray())
                .file("assets/t.tsx", TILESET.formatted(false))
                .file("assets/a.tx", TEMPLATE.formatted(2))
                .map(MAP, """
                        <tileset firstgid="1" source="t.tsx"/>
                        <layer id="1" name="ground" width="20" height="15"><data encoding="csv">1%s</data></layer>
                        <objectgroup id="2"><object id="1" name="o1" template="a.tx" x="50" y="50"/></objectgroup>
                        """.formatted(",0".repeat(299)));
        start();
        assertThat(play.game().world().solidAt(8, 8)).isFalse();
        assertThat(problems()).isEmpty();
    }
}
