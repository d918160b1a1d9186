package dev.tilewright.bench.reload;

import com.badlogic.gdx.graphics.Pixmap;
import dev.tilewright.game.Game;
import dev.tilewright.game.Settings;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;

/** A game of some size, each of whose kinds of file holds a number that can be edited and seen in the running game. */
final class Workpiece {
    static final int SCRIPTS = 200;
    static final int OBJECTS = 1000;
    static final int SIDE = 200;
    static final int VIEW = 64;

    private Workpiece() {}

    /** A file, its bytes for a number from 0 to 255, and how a game that has been drawn shows the number. */
    record Part(String name, String path, IntFunction<byte[]> bytes, ToIntFunction<Game> shown) {}

    static List<Part> parts() {
        return List.of(
                text("Script", "scripts/entities/probe.lua", "script", """
                        local Probe = entity { properties = { map = 0, template = 0 } }
                        local tuning = require("tuning")
                        function Probe:update()
                          self.script, self.module = %d, tuning.number
                          self.tileset = world.tiles:property(1, 1, "number")
                        end
                        function Probe:hud(canvas) canvas:image("assets/tiles.png", 0, 0, 64, 64) end
                        return Probe"""),
                text("Module that every script requires", "scripts/lib/tuning.lua", "module", "return { number = %d }"),
                text("Map", "assets/start.tmx", "map", map()),
                text("Tileset", "assets/tiles.tsx", "tileset", """
                        <tileset name="tiles" tilewidth="16" tileheight="16" tilecount="1" columns="1">
                        <image source="tiles.png" width="16" height="16"/>
                        <tile id="0"><properties><property name="number" type="int" value="%d"/></properties></tile>
                        </tileset>"""),
                text("Template", "assets/probe.tx", "template", """
                        <template><object type="probe">
                        <properties><property name="template" type="int" value="%d"/></properties>
                        </object></template>"""),
                new Part("Picture", "assets/tiles.png", Workpiece::png, game -> blueInView()),
                new Part(
                        "game.lua",
                        Settings.FILE,
                        utf8("return { width = 64, height = 64, number = %d }"),
                        game -> game.settings().get("number", Integer.class, 0)),
                new Part("Java type", "scripts/java/Mill.java", utf8("""
                        import dev.tilewright.world.*;
                        @EntityType public class Mill extends Entity {
                            @Exposed public int number;
                            @Override protected void update(double dt) { number = %d; }
                        }"""), game -> field(game, "mill", "number")));
    }

    static void write(Path folder) throws IOException {
        for (Part part : parts()) {
            Files.createDirectories(folder.resolve(part.path).getParent());
            Files.write(folder.resolve(part.path), part.bytes.apply(0));
        }
        for (int i = 0; i < SCRIPTS; i++) {
            Files.writeString(folder.resolve("scripts/entities/kind" + i + ".lua"), """
                    local Kind = entity { properties = { speed = 1 } }
                    local tuning = require("tuning")
                    function Kind:init() self.age = 0 end
                    function Kind:update(dt) self.age = self.age + self.speed * dt + tuning.number end
                    return Kind""");
        }
    }

    private static Part text(String name, String path, String field, String text) {
        return new Part(name, path, utf8(text), game -> field(game, "probe", field));
    }

    private static IntFunction<byte[]> utf8(String text) {
        return number -> text.replace("%d", String.valueOf(number)).getBytes(StandardCharsets.UTF_8);
    }

    private static int field(Game game, String type, String field) {
        return Objects.requireNonNull(game.world().first(type)).get(field, Integer.class);
    }

    private static String map() {
        StringBuilder map = new StringBuilder(
                """
                <map orientation="orthogonal" width="SIDE" height="SIDE" tilewidth="16" tileheight="16">
                <tileset firstgid="1" source="tiles.tsx"/>
                <layer id="1" name="ground" width="SIDE" height="SIDE"><data encoding="csv">CELLS</data></layer>
                <objectgroup id="2"><object id="1" type="mill"/>
                <object id="2" template="probe.tx"><properties><property name="map" type="int" value="%d"/></properties></object>
                """.replace("SIDE", String.valueOf(SIDE)).replace("CELLS", "1" + ",1".repeat(SIDE * SIDE - 1)));
        for (int i = 3; i <= OBJECTS; i++) {
            map.append("<object id=\"" + i + "\" type=\"kind" + i % SCRIPTS + "\" x=\"" + 3 * i + "\" y=\"500\"/>\n");
        }
        return map.append("</objectgroup></map>").toString();
    }

    private static byte[] png(int blue) {
        BufferedImage image = new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 16, 16, IntStream.generate(() -> blue).limit(256).toArray(), 0, 16);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }

    /** The note of a reload covers the top of the view. */
    private static int blueInView() {
        Pixmap pixel = Pixmap.createFromFrameBuffer(VIEW / 2, 4, 1, 1);
        int blue = (pixel.getPixel(0, 0) >> 8) & 0xff;
        pixel.dispose();
        return blue;
    }
}
