package dev.tilewright.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.Input.Keys;
import com.badlogic.gdx.InputAdapter;
import com.badlogic.gdx.graphics.Pixmap;
import dev.tilewright.TestGame;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.game.Game;
import dev.tilewright.game.Snapshot;
import dev.tilewright.game.TickInput;
import dev.tilewright.gdx.GameScreen;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EmbeddingTest {
    @TempDir
    Path folder;

    /** An example that is not a whole class is taken as the body of an application's {@code create}. */
    @Test
    void theManualsExamplesCompile() throws IOException {
        Path root = Files.isDirectory(Path.of("docs")) ? Path.of("") : Path.of("..");
        List<String> examples = new ArrayList<>();
        for (Path page : List.of(root.resolve("README.md"), root.resolve("docs/libgdx.md"))) {
            Pattern.compile("(?s)```java\\R(.*?)```")
                    .matcher(Files.exists(page) ? Files.readString(page) : "")
                    .results()
                    .map(block -> block.group(1))
                    .filter(code -> code.contains("GameScreen"))
                    .forEach(examples::add);
        }
        assertThat(examples).isNotEmpty();
        for (String example : examples) {
            String source =
                    "import dev.tilewright.game.Game; import dev.tilewright.gdx.GameScreen; import java.nio.file.Path;"
                            + (example.contains("class ")
                                    ? example.replace("public class ", "class ")
                                    : "class Example extends com.badlogic.gdx.Game { public void create() {" + example
                                            + "}}");
            String file =
                    Files.writeString(folder.resolve("Example.java"), source).toString();
            ByteArrayOutputStream messages = new ByteArrayOutputStream();
            int status = ToolProvider.getSystemJavaCompiler()
                    .run(null, messages, messages, "-proc:none", "-cp", System.getProperty("java.class.path"), file);
            assertThat(status).as("%s", messages).isZero();
        }
    }

    @Test
    @NeedsDisplay
    void aScreenPlaysInsideAnotherApplicationAndHandsItsInputBack() {
        TestGame files = new TestGame(folder)
                .file("scripts/game.lua", "return { width = 64, height = 64, tickRate = 10 }")
                .objects("<object id=\"1\" type=\"flag\" x=\"0\" y=\"0\"/>\n")
                .script("flag", """
                        local Flag = entity {}
                        function Flag:update() if input:down("up") then ui:quit() end end
                        function Flag:hud(canvas) canvas:rectangle(0, 0, 64, 64, "#123456") end
                        return Flag""");
        HiddenWindow.run(64, 64, () -> {
            InputAdapter hosts = new InputAdapter();
            Gdx.input.setInputProcessor(hosts);
            GameScreen screen =
                    new GameScreen(files.start()).withoutTitleScreen().onQuit(() -> files.printed.add("quit"));
            screen.show();
            screen.render(0.1f);
            Pixmap pixel = Pixmap.createFromFrameBuffer(32, 32, 1, 1);
            assertThat(pixel.getPixel(0, 0)).isEqualTo(0x123456ff);
            pixel.dispose();
            screen.game().controls().press("up");
            screen.render(0.1f);
            screen.render(0.1f);
            assertThat(screen.game().world().tick()).isEqualTo(2);
            assertThat(files.printed).containsExactly("quit");
            screen.dispose();
            assertThat(Gdx.input.getInputProcessor()).isSameAs(hosts);
        });
    }

    @Test
    @NeedsDisplay
    void aScreenHasTheConsoleAndLiveEditingWhenAsked() {
        TestGame files =
                new TestGame(folder).objects("<object id='1' type='parrot'/>").script("parrot", "return entity {}");
        HiddenWindow.run(320, 240, () -> {
            GameScreen screen = new GameScreen(files.start())
                    .withoutTitleScreen()
                    .withConsole()
                    .withLiveEditing();
            screen.show();
            screen.render(0.02f);
            screen.inputProcessor().keyDown(Keys.F1);
            screen.render(0.02f);
            screen.inputProcessor().keyDown(Keys.P);
            "print('typed')".chars().forEach(letter -> screen.inputProcessor().keyTyped((char) letter));
            screen.inputProcessor().keyDown(Keys.ENTER);
            files.script("parrot", "return entity { update = function() print('edited') end }");
            for (int frame = 0; frame < 3000 && !files.printed.contains("edited"); frame++) {
                LockSupport.parkNanos(10_000_000);
                screen.render(0.02f);
            }
            screen.dispose();
        });
        assertThat(files.printed).contains("typed", "edited");
    }

    @Test
    @NeedsDisplay
    void aDriverSuppliesEachTickHoldsOneBackAndRollsBack() {
        TestGame files = new TestGame(folder)
                .file("scripts/game.lua", "return { width = 64, height = 64, tickRate = 10 }")
                .objects("<object id=\"1\" type=\"walker\" x=\"0\" y=\"0\"/>\n")
                .script("walker", """
                        local Walker = entity {}
                        function Walker:update() if input:down("right") then self.x = self.x + 1 end end
                        return Walker""");
        HiddenWindow.run(64, 64, () -> {
            Game game = files.start();
            Snapshot start = game.snapshot();
            game.controls().press("right");
            TickInput right = game.takeInput();
            Queue<Supplier<TickInput>> answers = new ArrayDeque<>(List.of(() -> TickInput.NONE, () -> null, () -> {
                game.restore(start);
                game.tick(right);
                return right;
            }));
            GameScreen screen = new GameScreen(game)
                    .withoutTitleScreen()
                    .withDriver(played ->
                            answers.isEmpty() ? null : answers.remove().get());
            screen.show();
            List<String> frames = new ArrayList<>();
            for (int i = 0; i < 4; i++) {
                screen.render(0.1f);
                frames.add(game.world().tick() + " at "
                        + game.world().first("walker").x());
            }
            assertThat(frames).containsExactly("1 at 0.0", "1 at 0.0", "2 at 2.0", "2 at 2.0");
            screen.dispose();
        });
    }
}
