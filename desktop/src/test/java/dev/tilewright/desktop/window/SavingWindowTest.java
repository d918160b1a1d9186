package dev.tilewright.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input.Keys;
import dev.tilewright.TestGame;
import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.files.GameFiles;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.replay.Recorder;
import dev.tilewright.game.internal.replay.Recording;
import dev.tilewright.game.internal.replay.Replay;
import dev.tilewright.gdx.internal.shell.Shell;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Saves, continues, records and replays in a real window. */
@NeedsDisplay
@EnabledOnOs(value = OS.LINUX, disabledReason = "xdotool needs X11")
class SavingWindowTest {
    private TestGame files;
    private Shell shell;

    @BeforeEach
    void write(@TempDir Path folder) {
        files = new TestGame(folder)
                .file("scripts/game.lua", "return { width = 320, height = 240 }")
                .file("data/settings.txt", "window = 320x240")
                .objects("<object id=\"1\" type=\"hero\" name=\"hero\" width=\"10\" height=\"10\"/>\n")
                .script("hero", """
                        local Hero = entity {}
                        function Hero:update()
                          self.luck = math.random()
                          if input:pressed("right") then self.x = self.x + 10 end
                          if input:pressed("click") then self.y = input.pointerY end
                        end
                        function Hero:draw(canvas)
                          canvas:rectangle(self.x + math.random(), self.y, self.sprite.scale + #saves:list(), 10, "#ff0000")
                        end
                        return Hero""");
    }

    @Test
    void aGameIsSavedFromItsMenuAndContinuedAndAllOfThatIsReplayed() {
        open(new Play(setup().start()));
        Player.plays(shell, player -> {
            assertThat(player.ask(this::entries)).startsWith("New game");
            player.keys("Return", "Right");
            player.until("the hero has stepped", () -> x() == 10);
            player.keys("Escape", "Down", "Return", "Return");
            player.until("it is saved", () -> shell.game().saves().peek().size() == 1 && shell.menu() == null);
        });

        GameSetup setup = setup().seed(4);
        try (Recorder recorder = new Recorder(files.folder.resolve("run.replay"), "run.replay", setup)) {
            open(new Play(setup.start()));
            recorder.begin(shell.play(), null);
            Player.plays(shell, player -> {
                assertThat(player.ask(this::entries)).startsWith("Continue", "New game");
                player.keys("Return");
                player.until("it is loaded", () -> x() == 10 && shell.menu() == null);
                player.keys("Right");
                player.click(100, 100);
                player.until(
                        "it goes on",
                        () -> x() == 20 && shell.game().world().find("hero").y() > 0);
            });
        }
        String hash = shell.game().hash();

        Call simulated = Call.in(files.folder, "simulate", "--replay", "run.replay", "--json");
        assertThat(simulated.status()).as(simulated.err()).isZero();
        assertThat(simulated.out()).contains(hash);
        for (double frame : new double[] {1 / 7.0, 1 / 144.0}) {
            assertThat(replayWithFramesOf(frame)).isEqualTo(hash);
        }
    }

    @Test
    void continueOffersTheSaveBeforeADamagedOne() {
        Play play = new Play(setup().start());
        play.game().world().find("hero").setX(30);
        play.game().saves().saveNow("1", "");
        play.game().saves().saveNow("1", "");
        files.file("data/saves/slot-1.save", "{\"format\":");
        open(new Play(setup().start()));

        Player.plays(shell, player -> {
            player.keys("Return");
            player.until("it is offered", () -> entries().contains("Load the one before"));
            assertThat(player.ask(this::entries).get(0)).startsWith("slot-1.save: the save is damaged");
            player.keys("Return");
            player.until("it is loaded", () -> x() == 30);
        });
    }

    @Test
    void aPointerThatRestsOnTheTitleScreenLeavesContinueSelected() {
        Game saved = setup().start();
        saved.world().find("hero").setX(30);
        saved.saves().saveNow("1", "");
        for (int y = 100; y < 240; y += 20) {
            int resting = y;
            open(new Play(setup().start()));
            HiddenWindow.run(320, 240, () -> {
                shell.frame(0.02);
                shell.input().mouseMoved(160, resting);
                shell.input().keyDown(Keys.ENTER);
                shell.frame(0.02);
                shell.frame(0.02);
                shell.dispose();
            });
            assertThat(x()).as("with the pointer at %d", y).isEqualTo(30);
        }
    }

    private String replayWithFramesOf(double seconds) {
        Recording recording =
                Recording.read(GameFiles.in(files.folder).find("run.replay").orElseThrow(), "run.replay");
        open(new Replay(recording, setup(), false).start());
        shell.setTitleScreen(false);
        HiddenWindow.run(320, 240, () -> {
            shell.onQuit(() -> {});
            while (!shell.play().isOver()) {
                shell.frame(seconds);
            }
            shell.dispose();
        });
        assertThat(TestGame.problems(shell.game())).isEmpty();
        return shell.game().hash();
    }

    private GameSetup setup() {
        return files.setup().savesFolder(Path.of("data/saves"));
    }

    private void open(Play play) {
        shell = new Shell(play, files.folder.resolve("data"));
    }

    private double x() {
        return shell.game().world().find("hero").x();
    }

    private List<String> entries() {
        return shell.menu() == null ? List.of() : shell.menu().labels();
    }
}
