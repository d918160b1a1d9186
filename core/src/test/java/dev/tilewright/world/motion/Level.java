package dev.tilewright.world.motion;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.game.Game;
import dev.tilewright.game.Snapshot;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;

/**
 * A map drawn in letters, of 16-pixel tiles: {@code #} solid, {@code /} and {@code \} slopes, {@code -} one-way,
 * {@code H} ladder, {@code _} a lower half, {@code ^} that half flipped, {@code [} it flipped diagonally, {@code o} a
 * circle, {@code ~} solid water, {@code ,} grass, {@code c} a coin, and {@code =} a block drawn a little too low.
 */
public final class Level {
    private static final String LETTERS = " #/-H_o~,c=";
    private static final Map<Character, Long> FLIPPED = Map.of('\\', 0x80000002L, '^', 0x40000005L, '[', 0x20000005L);
    private static final String TILESET = """
            <tileset firstgid="1" name="set" tilewidth="16" tileheight="16" tilecount="10" columns="10">
            <image source="set.png" width="160" height="16"/>
            <tile id="0" type="wall"><properties><property name="solid" type="bool" value="true"/></properties></tile>
            <tile id="1"><objectgroup><object x="0" y="16"><polygon points="0,0 16,-16 16,0"/></object></objectgroup></tile>
            <tile id="2"><properties><property name="one_way" type="bool" value="true"/></properties></tile>
            <tile id="3"><properties><property name="ladder" type="bool" value="true"/></properties></tile>
            <tile id="4"><objectgroup><object x="0" y="8" width="16" height="8"/></objectgroup></tile>
            <tile id="5"><objectgroup><object x="0" y="0" width="16" height="16"><ellipse/></object></objectgroup></tile>
            <tile id="6"><properties><property name="solid" value="true"/><property name="group" value="water"/></properties></tile>
            <tile id="7" type="grass"><properties><property name="speed" type="float" value="0.5"/></properties></tile>
            <tile id="8" type="coin"/>
            <tile id="9"><objectgroup><object x="0.1" y="0.4" width="15.7" height="15.6"/></objectgroup></tile>
            </tileset>
            """;

    public final TestGame files;
    public Game game;
    public World world;

    private String header = "orientation=\"orthogonal\" tilewidth=\"16\" tileheight=\"16\"";
    private final StringBuilder layers = new StringBuilder();
    private int columns = 20;
    private int rows = 15;
    private int layerCount;

    public Level(Path folder) {
        files = new TestGame(folder).file("assets/set.png", picture());
    }

    /** The attributes of the map, but for its size. */
    public Level grid(String attributes) {
        header = attributes;
        return this;
    }

    public Level tiles(String... lines) {
        return layer("name=\"ground\"", "", lines);
    }

    public Level layer(String attributes, String properties, String... lines) {
        columns = Arrays.stream(lines).mapToInt(String::length).max().orElseThrow();
        rows = lines.length;
        String cells = Arrays.stream(lines)
                .flatMap(line ->
                        String.format("%-" + columns + "s", line).chars().mapToObj(Level::gid))
                .collect(Collectors.joining(","));
        return xml("<layer id=\"%d\" %s width=\"%d\" height=\"%d\">%s<data encoding=\"csv\">%s</data></layer>"
                .formatted(++layerCount, attributes, columns, rows, properties, cells));
    }

    public Level objects(String objects) {
        return xml("<objectgroup id=\"" + ++layerCount + "\" name=\"things\">" + objects + "</objectgroup>");
    }

    public Level xml(String layer) {
        layers.append(layer).append('\n');
        return this;
    }

    public Level script(String type, String lua) {
        files.script(type, "local T = entity {}\n" + lua + "\nreturn T\n");
        return this;
    }

    /** Writes what has been drawn as a map, and begins another. */
    public Level save(String path) {
        files.file(
                path,
                "<map version=\"1.10\" %s width=\"%d\" height=\"%d\">\n%s%s</map>\n"
                        .formatted(header, columns, rows, TILESET, layers));
        layers.setLength(0);
        return this;
    }

    public Level start() {
        game = save("assets/start.tmx").files.start();
        world = game.world();
        game.registry().register("box", () -> new Entity());
        return this;
    }

    /** Makes it a game of the release 0.2. */
    public Level modern() {
        files.file("scripts/game.lua", "return { engine = '0.2' }");
        return this;
    }

    /** Goes on for some ticks beside a copy that is saved and loaded now, and checks that a rollback too ends the same. */
    public Level runBesideLoaded(int ticks) {
        Path save = files.folder.resolve("game.save");
        game.save(save);
        Game loaded = Game.in(files.folder).output(line -> {}).load(save);
        Snapshot before = game.snapshot();
        for (int tick = 0; tick < ticks; tick++) {
            game.tick();
            loaded.tick();
            if (tick % 10 == 0 || tick == ticks - 1) {
                assertThat(loaded.hash()).as("%d ticks after the load", tick).isEqualTo(game.hash());
            }
        }
        game.restore(before);
        assertThat(TestGame.run(game, ticks).hash()).as("after a rollback").isEqualTo(loaded.hash());
        assertThat(TestGame.problems(loaded)).isEmpty();
        assertThat(TestGame.problems(game)).isEmpty();
        return this;
    }

    public Entity spawn(String type, double x, double y, double width, double height) {
        return world.spawn(type, Map.of("x", x, "y", y, "width", width, "height", height));
    }

    public Level run(int ticks) {
        TestGame.run(game, ticks);
        return this;
    }

    public Entity box(double x, double y, double width, double height) {
        return spawn("box", x, y, width, height);
    }

    /** A box with gravity. */
    public Entity walker(double x, double y, double width, double height) {
        Entity walker = box(x, y, width, height);
        walker.body().setGravity(900);
        return walker;
    }

    public Entity named(String name) {
        return Objects.requireNonNull(world.find(name), name);
    }

    /** Properties from names and values in turn, as text unless they are true or false. */
    public static String properties(Object... pairs) {
        StringBuilder xml = new StringBuilder("<properties>");
        for (int i = 0; i < pairs.length; i += 2) {
            String type = pairs[i + 1] instanceof Boolean ? " type=\"bool\"" : "";
            xml.append("<property name=\"%s\"%s value=\"%s\"/>".formatted(pairs[i], type, pairs[i + 1]));
        }
        return xml + "</properties>";
    }

    private static String gid(int letter) {
        return String.valueOf(FLIPPED.getOrDefault((char) letter, (long) LETTERS.indexOf(letter)));
    }

    private static byte[] picture() {
        try {
            ByteArrayOutputStream bytes = new ByteArrayOutputStream();
            ImageIO.write(new BufferedImage(160, 16, BufferedImage.TYPE_INT_ARGB), "png", bytes);
            return bytes.toByteArray();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
