package dev.tilewright.desktop.compatibility;

import static org.assertj.core.api.Assertions.assertThat;

import com.badlogic.gdx.Input.Keys;
import dev.tilewright.TestGame;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.desktop.pack.ShippedFiles;
import dev.tilewright.files.GameFile;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.shell.Shell;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The settings of release 0.1 that no replay shows, and that 0.1's own commands did not report, do what they did. */
class ReleasedSettingsTest {
    @TempDir
    Path folder;

    @ParameterizedTest(name = "ui = '{' {0} '}'")
    @CsvSource(delimiter = '|', textBlock = """
            ''                | Continue, New game, Options, Quit | Resume, Save game, Load game, Options, Start again, Quit
            saveMenu = false  | Continue, New game, Options, Quit | Resume, Load game, Options, Start again, Quit
            loadMenu = false  | New game, Options, Quit           | Resume, Save game, Options, Start again, Quit
            pauseMenu = false | Continue, New game, Options, Quit | none
            """)
    @NeedsDisplay
    void theMenusLeaveOutWhatIsTurnedOff(String setting, String titleScreen, String afterEscape) {
        Game game = new TestGame(folder)
                .file("scripts/game.lua", "return { ui = { " + setting + " } }")
                .setup()
                .savesFolder(Path.of("data/saves"))
                .start();
        assertThat(game.saves().saveNow("1", "")).isTrue();
        Shell shell = new Shell(new Play(game), folder.resolve("data"));
        List<String> shown = new ArrayList<>();
        HiddenWindow.run(64, 64, () -> {
            shown.add(nextMenu(shell));
            shell.resume();
            shell.input().keyDown(Keys.ESCAPE);
            shown.add(nextMenu(shell));
            shell.dispose();
        });
        assertThat(shown).containsExactly(titleScreen, afterEscape);
    }

    @Test
    void aPackageTakesWhatIsIncludedAndLeavesWhatIsExcluded() throws IOException {
        TestGame files = new TestGame(folder).file("levels/one.txt", "").file("assets/drafts/two.txt", "");
        assertThat(shipped()).contains("assets/drafts/two.txt").doesNotContain("levels/one.txt");

        files.file(
                "scripts/game.lua", "return { package = { include = { 'levels' }, exclude = { 'assets/drafts' } } }");
        assertThat(shipped()).contains("levels/one.txt").doesNotContain("assets/drafts/two.txt");
    }

    private static String nextMenu(Shell shell) {
        shell.frame(0);
        return shell.menu() == null ? "none" : String.join(", ", shell.menu().labels());
    }

    private List<String> shipped() throws IOException {
        return ShippedFiles.of(folder, Game.in(folder).prepare().settings(), file -> false).stream()
                .map(GameFile::path)
                .toList();
    }
}
