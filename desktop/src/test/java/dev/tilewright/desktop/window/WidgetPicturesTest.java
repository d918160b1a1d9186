package dev.tilewright.desktop.window;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.desktop.render.Shot;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.shell.Shell;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Pictures in widgets, dialogues and rich text. The sheet has a red frame and a green one, which is the tile "leaf". */
@NeedsDisplay
class WidgetPicturesTest {
    private static final int RED = 0xff0000;
    private static final int GREEN = 0x00ff00;
    private static final int FADE_IN = 15;

    @TempDir
    Path folder;

    @Test
    void aFrameAndATileGrowByWholeSteps() {
        Shot shot = show("""
                ui:hud { "row",
                  { "picture", image = "assets/sheet.png", frameWidth = 8, frame = 0, height = 24 },
                  { "picture", tile = "leaf", width = 20, height = 20 } }""");
        assertThat(List.of(shot.count(RED), shot.count(GREEN))).containsExactly(24L * 24, 16L * 16);
    }

    @Test
    void aCanvasWidgetIsToldItsBox() {
        Shot shot = show("""
                ui:hud { { "canvas", anchor = "center", width = 30, height = 10,
                  draw = function(canvas, x, y, width, height) canvas:rectangle(x, y, width, height, "#ff0000") end } }""");
        assertThat(shot.count(RED)).isEqualTo(300);
        assertThat(List.of(shot.at(305, 175), shot.at(334, 184))).containsOnly(RED);
    }

    @Test
    void aListShowsOnlyTheRowsThatItHasRoomFor() {
        String list = """
                local items = {}
                for i = 1, %d do items[i] = { tile = "leaf" } end
                ui:open { { "list", items = items, rows = 3 } }""";
        assertThat(show(list.formatted(50)).count(GREEN))
                .isPositive()
                .isEqualTo(show(list.formatted(3)).count(GREEN));
    }

    @Test
    void aScrollCutsOffWhatIsOutsideIt() {
        Shot shot =
                show("ui:open { { 'scroll', height = 20, padding = 0, { 'picture', tile = 'leaf', height = 48 } } }");
        assertThat(shot.count(GREEN)).isEqualTo(48 * 20);
    }

    @Test
    void aDialogueHasItsPortraitAndItsIcons() {
        Shot.of(8, 8, (x, y) -> 0xff000000 | RED).write(folder.resolve("assets/face.png"));
        Shot shot = show("ui:say('Take this [icon=leaf/]', { speaker = 'Mara', portrait = 'assets/face.png' })");
        assertThat(shot.count(GREEN)).isPositive().isLessThan(shot.count(RED));
        assertThat(shot.boxOf(RED)[0]).isLessThan(shot.boxOf(GREEN)[0]);
    }

    private Shot show(String init) {
        TestGame files = new TestGame(folder)
                .file("scripts/game.lua", "return { engine = '0.2', ui = { titleScreen = false, speed = 0 } }")
                .map("assets/start.tmx", """
                        <tileset firstgid="1" name="t" tilewidth="8" tileheight="8" tilecount="2" columns="2">
                        <image source="sheet.png" width="16" height="8"/><tile id="1" type="leaf"/></tileset>
                        <objectgroup><object id="1" type="hero"/></objectgroup>""")
                .script("hero", "local T = entity {}\nfunction T:init()\n" + init + "\nend\nreturn T");
        Shot.of(16, 8, (x, y) -> 0xff000000 | (x < 8 ? RED : GREEN)).write(folder.resolve("assets/sheet.png"));
        Shell shell = new Shell(new Play(files.start()), folder.resolve("data"));
        List<Shot> shots = new ArrayList<>();
        Frames.play(shell, frames -> shots.add(frames.next(FADE_IN).shot()));
        assertThat(TestGame.problems(shell.game())).isEmpty();
        return shots.get(0);
    }
}
