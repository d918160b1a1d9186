package dev.tilewright.world.maps;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Snapshot;
import dev.tilewright.game.TickInput;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** A game of 0.2 with a hero who walks by the arrows, driven by lines of Lua. Its maps are 20 by 15 cells of 16 pixels. */
abstract class MapsTest {
    static final String TILES = """
            <tileset firstgid="1" name="tiles" tilewidth="16" tileheight="16" tilecount="2" columns="2">
            <image source="tiles.png" width="32" height="16"/><tile id="0" type="grass"/>
            <tile id="1" type="wall"><properties><property name="solid" type="bool" value="true"/></properties></tile>
            </tileset>
            """;

    @TempDir
    Path folder;

    TestGame files;
    Game game;

    @BeforeEach
    void writeGame() {
        files = new TestGame(folder.resolve("game"));
        settings("");
        files.file("assets/tiles.png", blankPicture(32, 16));
        files.script("hero", """
                local Hero = entity { persistent = true }
                function Hero:init() world.camera:follow(self) end
                function Hero:update(dt) self:move(input:axis("left", "right") * 120 * dt, 0) end
                return Hero
                """);
        files.script("npc", """
                local Npc = entity { properties = { ticks = 0 } }
                function Npc:update() self.ticks, self.saw = self.ticks + 1, world.map end
                return Npc
                """);
        files.file("scripts/systems/driver.lua", """
                local Driver = entity {}
                function Driver:run(code) return assert(load(code, "=test", "t", _ENV))() end
                return Driver
                """);
        map("start", object(1, "hero", "", 16, 16));
    }

    void settings(String more) {
        files.file(
                "scripts/game.lua",
                "return { engine = '0.2', start = 'assets/start.tmx', width = 320, height = 180, " + more + " }");
    }

    /** Writes {@code assets/NAME.tmx} with an empty layer {@code ground}. */
    void map(String name, String objects) {
        map(name, (column, row) -> 0, objects);
    }

    void map(String name, IntBinaryOperator gids, String objects) {
        files.map(
                "assets/" + name + ".tmx",
                TILES + layer(1, "ground", gids) + "<objectgroup id=\"2\" name=\"things\">" + objects
                        + "</objectgroup>");
    }

    static String layer(int id, String name, IntBinaryOperator gids) {
        String cells = IntStream.range(0, 300)
                .mapToObj(i -> Integer.toUnsignedString(gids.applyAsInt(i % 20, i / 20)))
                .collect(Collectors.joining(","));
        return "<layer id=\"" + id + "\" name=\"" + name + "\" width=\"20\" height=\"15\"><data encoding=\"csv\">"
                + cells + "</data></layer>";
    }

    /** An object of 16 by 16 pixels, with text properties as names and values in turn. */
    static String object(int id, String type, String name, int x, int y, String... properties) {
        StringBuilder all = new StringBuilder();
        for (int i = 0; i < properties.length; i += 2) {
            all.append("<property name=\"%s\" value=\"%s\"/>".formatted(properties[i], properties[i + 1]));
        }
        return "<object id=\"%d\" type=\"%s\" name=\"%s\" x=\"%d\" y=\"%d\" width=\"16\" height=\"16\"><properties>%s</properties></object>"
                .formatted(id, type, name, x, y, all);
    }

    /** Lays maps side by side, from the left. */
    void world(String... names) {
        files.file(
                "assets/all.world",
                IntStream.range(0, names.length)
                        .mapToObj(i -> "{\"fileName\":\"%s.tmx\",\"x\":%d,\"y\":0,\"width\":320,\"height\":240}"
                                .formatted(names[i], 320 * i))
                        .collect(Collectors.joining(",", "{\"type\":\"world\",\"maps\":[", "]}")));
    }

    GameSetup setup() {
        return files.setup();
    }

    void start() {
        game = setup().start();
    }

    /** Plays the ticks twice, the second time from a snapshot, so that each test also shows that no state is hidden. */
    void tick(int ticks) {
        Snapshot before = game.snapshot();
        String hashBefore = game.hash();
        List<TickInput> inputs = Stream.generate(game::takeInput).limit(ticks).toList();
        inputs.forEach(game::tick);
        String hash = game.hash();
        game.restore(before);
        assertThat(game.hash()).as("the restored game").isEqualTo(hashBefore);
        inputs.forEach(game::tick);
        assertThat(game.hash()).as("the ticks played again").isEqualTo(hash);
    }

    void hold(String action, int ticks) {
        game.controls().press(action);
        tick(ticks);
        game.controls().release(action);
    }

    /** Runs it twice too. */
    void run(String lua) {
        Snapshot before = game.snapshot();
        String hashBefore = game.hash();
        int lines = files.printed.size();
        game.world().system("driver").call("run", lua);
        String hash = game.hash();
        game.restore(before);
        assertThat(game.hash()).as("the restored game").isEqualTo(hashBefore);
        game.forgetFuture();
        files.printed.subList(lines, files.printed.size()).clear();
        game.world().system("driver").call("run", lua);
        assertThat(game.hash()).as("the lines run again").isEqualTo(hash);
    }

    /** The values of Lua expressions, with spaces between them. */
    String eval(String expressions) {
        return (String) game.world()
                .system("driver")
                .call(
                        "run",
                        "local all = table.pack(" + expressions
                                + ") for i = 1, all.n do all[i] = tostring(all[i]) end return table.concat(all, ' ')");
    }

    String refusal(String lua) {
        return eval("select(2, pcall(function() " + lua + " end))");
    }

    List<String> problems() {
        return TestGame.problems(game);
    }

    /** Saves, and checks that the loaded game and the unbroken one are the same now and after so many ticks. */
    void resume(int ticks) {
        Path save = folder.resolve("test.save");
        game.save(save);
        Game loaded = setup().load(save);
        assertThat(loaded.hash()).isEqualTo(game.hash());
        tick(ticks);
        String unbroken = game.hash();
        assertThat(TestGame.problems(loaded)).isEmpty();
        game = loaded;
        tick(ticks);
        assertThat(game.hash()).isEqualTo(unbroken);
    }

    static byte[] blankPicture(int width, int height) {
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try {
            ImageIO.write(new BufferedImage(width, height, BufferedImage.TYPE_INT_ARGB), "png", png);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return png.toByteArray();
    }
}
