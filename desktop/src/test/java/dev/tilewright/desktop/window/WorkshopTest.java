package dev.tilewright.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import dev.tilewright.TestGame;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.history.History;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.gdx.internal.workshop.HotReloadFeature;
import dev.tilewright.gdx.internal.workshop.Workshop;
import java.awt.image.BufferedImage;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Uses the console, the inspector and live editing in a real window, with real keys and a real pointer. */
@NeedsDisplay
@EnabledOnOs(value = OS.LINUX, disabledReason = "xdotool needs X11")
class WorkshopTest {
    private static final int RED = 0xff0000;
    private static final int BLUE = 0x0000ff;
    private static final String BLOCK = """
            local Block = entity { properties = { color = "%s" } }
            function Block:update() if input:pressed("right") then self.x = self.x + 40 end end
            function Block:draw(canvas)
              canvas:rectangle(self.x, self.y, 20, 20, self.color)
              canvas:image("art/flag.png", self.x, self.y + 30)
            end
            return Block""";

    private TestGame files;
    private Shell shell;

    @BeforeEach
    void write(@TempDir Path folder) {
        files = new TestGame(folder)
                .file("scripts/game.lua", "return { width = 640, height = 480 }")
                .file("data/settings.txt", "window = 640x480")
                .file("art/flag.png", png(RED))
                .script("block", BLOCK.formatted("#ff0000"))
                .map("assets/start.tmx", "");
        placeBlock(100);
        shell = new Shell(new Play(files.start()), folder.resolve("data"));
        shell.setTitleScreen(false);
    }

    @Test
    void anErrorThatFirstShowsWhileAFrameIsDrawnLeavesTheWindowOpen() {
        files.script("block", """
                local Block = entity {}
                function Block:hud() if world.tick > 3 then error("no gold") end end
                return Block""");
        shell = new Shell(new Play(files.start()), files.folder.resolve("data"));
        shell.setTitleScreen(false);
        shell.add(new Workshop(shell));
        Player.plays(
                shell,
                player ->
                        player.until("the game has gone on", () -> shell.play().ticks() > 20));
        assertThat(TestGame.problems(shell.game())).singleElement().asString().contains("no gold");
    }

    @Test
    void theConsoleAndTheInspectorChangeTheGame() {
        Workshop workshop = new Workshop(shell);
        shell.add(workshop);
        Player.plays(shell, player -> {
            player.keys("grave", "Right");
            player.xdotool("mousemove", "200", "60");
            enter(player, "spawn bl\tBob width=20 height=20 col\t#0000ff");
            player.until(
                    "the line is answered", () -> workshop.transcript().lines().count() > 2);
            assertThat(player.ask(workshop::transcript)).endsWith("color=#0000ff\nblock -1 \"Bob\"\n");
            player.until("it is at the pointer", () -> player.pixel(191, 51) == BLUE && player.pixel(209, 69) == BLUE);
            assertThat(player.ask(() -> player.pixel(110, 110)))
                    .as("the game has had no keys")
                    .isEqualTo(RED);

            player.ask(() -> copy("6 *"));
            player.keys("ctrl+v", "7", "Return", "Up", "BackSpace", "8", "Return");
            player.until("both lines are answered", () -> workshop.transcript().endsWith("48\n"));
            assertThat(player.ask(workshop::transcript)).contains("› 6 *7\n", "42\n");

            player.click(110, 110);
            player.until("the inspector shows", () -> player.pixel(500, 12) != player.pixel(300, 12));
            player.click(560, 83);
            enter(player, "150\t100");
            enter(player, "it.color = '#0000ff'");
            player.until("the fields have changed", () -> player.pixel(160, 110) == BLUE);

            player.keys("F6", "Escape", "Right");
            player.until("the console is closed", () -> player.pixel(600, 475) == player.pixel(300, 12));
            long paused = player.ask(() -> shell.play().ticks());
            assertThat(player.ask(() -> player.pixel(160, 110))).isEqualTo(BLUE);
            player.keys("F7");
            player.until("a step takes the key", () -> player.pixel(200, 110) == BLUE);
            assertThat(player.ask(() -> shell.play().ticks())).isEqualTo(paused + 1);

            player.keys("F2");
            player.until("the solid shape shows", () -> player.pixel(300, 210) != player.pixel(300, 12));
            player.keys("F6", "F10");
            player.until("the times show", () -> player.pixel(20, 12) != player.pixel(20, 300));
            assertThat(player.ask(() -> shell.game().problems().all())).isEmpty();
        });
    }

    @Test
    void theGameIsRewoundScrubbedAndLooped() {
        shell.add(new Workshop(shell));
        History history = shell.play().history();
        Player.plays(shell, player -> {
            player.until("some time has passed", () -> shell.play().ticks() > 30);
            player.keys("Right");
            player.until("it has moved", () -> player.pixel(150, 110) == RED);
            player.xdotool("keydown", "F9");
            player.until("it is at the start", () -> shell.play().ticks() == 0 && player.pixel(110, 110) == RED);
            long furthest = player.ask(history::newest);
            player.xdotool("keyup", "F9");
            player.until("it has played on", () -> shell.play().ticks() > furthest + 5);
            assertThat(player.ask(() -> player.pixel(110, 110))).isEqualTo(RED);

            player.keys("F6", "F1");
            player.until("the console is open", () -> player.pixel(600, 475) != player.pixel(300, 12));
            player.click(314, 387);
            player.until(
                    "it is half way",
                    () -> Math.abs(history.newest() - 2 * shell.play().ticks()) <= 2);
            player.xdotool("mousedown", "3");
            player.xdotool("mousemove", "560", "387");
            player.xdotool("mouseup", "3");
            player.until(
                    "it loops",
                    () -> history.loop() != null
                            && shell.play().ticks() > history.loop().from());
            player.keys("ctrl+F9");
            player.until(
                    "the loop has ended",
                    () -> history.loop() == null && shell.play().ticks() == history.newest());
        });
    }

    @Test
    void savedFilesShowAndWithoutTheWorkshopThereIsNoConsole() {
        shell.add(new HotReloadFeature(shell));
        Player.plays(shell, player -> {
            player.keys("F1", "Right");
            player.until("the game has the keys", () -> player.pixel(150, 110) == RED);

            files.script("block", "mistake(");
            player.until("the problem shows", () -> player.pixel(5, 1) != player.pixel(5, 400));
            assertThat(player.ask(() -> player.pixel(150, 110))).isEqualTo(RED);
            files.script("block", BLOCK.formatted("#0000ff"));
            player.until(
                    "it is mended", () -> player.pixel(150, 110) == BLUE && player.pixel(5, 1) == player.pixel(5, 400));

            placeBlock(200);
            player.until("the map's edit shows", () -> player.pixel(210, 140) == RED);

            player.until("the picture's folder is watched", () -> shell.seconds() > 1.5);
            int textures = player.ask(() -> shell.renderer().textures());
            files.file("art/flag.png", Arrays.copyOf(png(BLUE), 40));
            player.until(
                    "the broken picture is reported",
                    () -> shell.game().problems().size() > 0);
            assertThat(player.ask(() -> List.of(player.pixel(210, 140), player.pixel(30, 340))))
                    .containsOnly(RED);
            files.file("art/flag.png", png(BLUE));
            player.until("the picture shows", () -> player.pixel(210, 140) == BLUE && player.pixel(30, 340) == BLUE);
            assertThat(player.ask(() -> shell.renderer().textures())).isEqualTo(textures);
            assertThat(player.ask(() -> shell.game().problems().all())).isEmpty();
        });
    }

    private static void enter(Player player, String line) {
        player.xdotool("type", line);
        player.keys("Return");
    }

    private void placeBlock(int x) {
        files.file("assets/start.tmx", """
                <map orientation="orthogonal" width="40" height="30" tilewidth="16" tileheight="16">
                <tileset firstgid="1" tilewidth="20" tileheight="20"><image source="../art/flag.png" width="20" height="20"/></tileset>
                <objectgroup id="1"><object id="3" gid="1" x="20" y="350" width="20" height="20"/>
                <object id="1" type="block" x="%d" y="100" width="20" height="20"/>
                <object id="2" x="290" y="200" width="20" height="20">
                <properties><property name="solid" type="bool" value="true"/></properties></object>
                </objectgroup></map>""".formatted(x));
    }

    private static String copy(String text) {
        Gdx.app.getClipboard().setContents(text);
        return text;
    }

    private static byte[] png(int rgb) {
        BufferedImage image = new BufferedImage(20, 20, BufferedImage.TYPE_INT_RGB);
        image.setRGB(0, 0, 20, 20, IntStream.generate(() -> rgb).limit(400).toArray(), 0, 20);
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        try {
            ImageIO.write(image, "png", bytes);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return bytes.toByteArray();
    }
}
