package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.GREEN;
import static dev.tilewright.desktop.render.Easel.RED;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.NeedsDisplay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@NeedsDisplay
class ScreenshotTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeGame() throws IOException {
        Files.createDirectories(folder.resolve("scripts/entities"));
        Files.createDirectories(folder.resolve("assets"));
        Files.writeString(folder.resolve("scripts/game.lua"), "return { width = 96, height = 64 }");
        Files.writeString(folder.resolve("scripts/entities/bar.lua"), """
                local Bar = entity {}
                function Bar:hud(canvas) canvas:rectangle(0, 0, world.tick, 2, "#ff0000") end
                return Bar""");
        Files.writeString(
                folder.resolve("assets/map.tmx"),
                "<map backgroundcolor='#00ff00' " + Easel.orthogonal(6, 4) + ">"
                        + Showing.objects("<object id='1' type='bar'/>") + "</map>");
    }

    @Test
    void itIsTheLastFrameAtTheViewsSize() {
        assertThat(Call.in(folder, "run", ".", "--ticks", "7", "--screenshot", "new/shot.png"))
                .isEqualTo(new Call(0, "", ""));
        Shot shot = Shot.read(folder.resolve("new/shot.png"));
        assertThat(shot.boxOf(GREEN)).containsExactly(0, 0, 96, 64);
        assertThat(shot.boxOf(RED)).containsExactly(0, 0, 7, 2);
    }

    @Test
    void aFileThatCannotBeWrittenIsAnError() {
        assertThat(Call.in(folder, "run", ".", "--ticks", "0", "--screenshot", "assets"))
                .isEqualTo(new Call(1, "", "tilewright: cannot write assets: it is a folder\n"));
    }
}
