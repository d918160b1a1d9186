package dev.tilewright.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input.Keys;
import dev.tilewright.TestGame;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.desktop.render.Shot;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.shell.Shell;
import java.io.File;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The entries of the engine's menus do what they say. */
@NeedsDisplay
class MenusTest {
    private TestGame files;
    private Shell shell;

    @BeforeEach
    void write(@TempDir Path folder) {
        files = new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2', ui = { titleScreen = false } }")
                .file("data/settings.txt", "language = en")
                .file("mods/extra/mod.lua", "return {}")
                .objects("<object id='1' type='hero' name='hero'/>")
                .script("hero", """
                        local Hero = entity {}
                        function Hero:init() ui:options { { "toggle", text = "Hints", bind = { world.state, "hints" } } } end
                        function Hero:update() if input:pressed("right") then self.x = self.x + 10 end end
                        function Hero:hud(canvas) canvas:rectangle(0, 0, 8, 8, "#ff0000") end
                        return Hero""");
        shell = new Shell(
                new Play(files.setup().savesFolder(Path.of("data/saves")).start()), folder.resolve("data"));
    }

    @AfterEach
    void nothingWentWrong() {
        assertThat(TestGame.problems(shell.game())).isEmpty();
    }

    @Test
    void aSlotIsSavedAndLoadedAndStartingAgainAsksFirst() {
        Frames.play(shell, frames -> {
            frames.keys(Keys.RIGHT, Keys.ESCAPE).choose("Save game").choose("2");
            frames.keys(Keys.RIGHT, Keys.ESCAPE).choose("Start again").choose("Back");
            assertThat(x()).isEqualTo(20);

            frames.choose("Load game").choose("2");
            assertThat(frames.menu()).isEmpty();
            assertThat(x()).isEqualTo(10);

            frames.keys(Keys.ESCAPE).choose("Start again").choose("Start again");
            assertThat(x()).isZero();
        });
    }

    @Test
    void aQuitThatWasCancelledCanBeChosenAgain() {
        List<String> heard = new ArrayList<>();
        shell.onQuit(() -> heard.add("quit"));
        Frames.play(shell, frames -> {
            frames.keys(Keys.ESCAPE).choose("Quit").choose("Quit").choose("Quit");
            assertThat(heard).hasSize(1);
            shell.cancelQuit();
            frames.choose("Quit");
            assertThat(heard).hasSize(2);
        });
    }

    @Test
    void aScriptOpensEachMenuByItsName() {
        Frames.play(shell, frames -> {
            assertThat(opened(frames, "pause")).contains("Resume");
            assertThat(opened(frames, "options")).contains("Volume").doesNotContain("Vibration");
            assertThat(opened(frames, "controls")).contains("Left", "Reset");
            assertThat(opened(frames, "save")).containsExactly("1", "2", "3", "Back");
            assertThat(opened(frames, "load")).containsExactly("Empty", "Back");
            assertThat(opened(frames, "mods")).contains("extra");
        });
    }

    @Test
    void aKeyIsReboundAndReset() {
        Frames.play(shell, frames -> {
            opened(frames, "controls");
            frames.choose("Right").keys(Keys.J, Keys.ESCAPE, Keys.J);
            assertThat(x()).isEqualTo(10);

            opened(frames, "controls");
            frames.choose("Reset").keys(Keys.ESCAPE, Keys.J);
            assertThat(x()).isEqualTo(10);
        });
        assertThat(files.folder.resolve("data/settings.txt")).content().doesNotContain("keys.");
    }

    @Test
    void anOptionOfTheGamesOwnReachesItWhileItIsPaused() {
        Frames.play(shell, frames -> {
            frames.keys(Keys.ESCAPE).choose("Options");
            frames.keys(Keys.END, Keys.UP, Keys.ENTER);
            assertThat(shell.game().world().state()).containsEntry("hints", true);
        });
    }

    @Test
    void f12SavesAPicture() {
        Frames.play(shell, frames -> frames.keys(Keys.F12));
        File[] pictures = files.folder.resolve("data/screenshots").toFile().listFiles();
        assertThat(pictures).hasSize(1);
        assertThat(Shot.read(pictures[0].toPath()).count(0xffff0000)).isEqualTo(64);
    }

    private List<String> opened(Frames frames, String name) {
        shell.resume();
        shell.game().ui().menu(name);
        return frames.next(2).menu();
    }

    private double x() {
        return shell.game().world().find("hero").x();
    }
}
