package dev.tilewright.desktop.render;

import static dev.tilewright.desktop.render.Easel.GREEN;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.Main;
import dev.tilewright.desktop.NeedsDisplay;
import dev.tilewright.desktop.display.VirtualDisplay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

class RenderCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeMap() throws IOException {
        Shot.of(16, 16, (x, y) -> GREEN).write(folder.resolve("tiles.png"));
        Files.writeString(
                folder.resolve("a map.tmx"),
                "<map " + Easel.orthogonal(3, 2) + ">" + Easel.TILESET.formatted("")
                        + Easel.layer(3, 2, "", (x, y) -> x * y % 2) + "</map>");
    }

    @Test
    @NeedsDisplay
    void withNoViewItShowsTheWholeMapOnNothing() {
        assertThat(Call.in(folder, "render", "a map.tmx", "--out", "new/map.png"))
                .isEqualTo(new Call(0, "", ""));
        Shot shot = Shot.read(folder.resolve("new/map.png"));
        assertThat(shot.boxOf(0)).containsExactly(0, 0, 48, 32);
        assertThat(shot.boxOf(GREEN)).containsExactly(16, 16, 16, 16);
    }

    @Test
    @NeedsDisplay
    void aViewMayBeLargerThanTheGpuAllows() {
        Call call = Call.in(
                folder, "render", "a map.tmx", "--out=m.png", "--view=-40936,0,41000,40", "--background=#102030");
        assertThat(call.status()).isZero();
        Shot shot = Shot.read(folder.resolve("m.png"));
        assertThat(shot.boxOf(GREEN)).containsExactly(40952, 16, 16, 16);
        assertThat(shot.count(0xff102030)).isEqualTo(41000 * 40 - 256);
    }

    @Test
    void wrongOptionsAreWrongCalls() {
        for (String option : List.of("--view=1,2,3", "--view=0,0,0,5", "--view=0,0,9999999,9", "--background=pink")) {
            Call call = Call.in(folder, "render", "a map.tmx", "--out=m.png", option);
            assertThat(call.status()).as(option).isEqualTo(2);
            assertThat(call.err()).contains(option.replaceAll("=.*", ""));
        }
        assertThat(folder.resolve("m.png")).doesNotExist();
    }

    @Test
    void aBrokenMapIsOneLineAndNoPicture() throws IOException {
        Files.writeString(folder.resolve("cut.tmx"), "<map " + Easel.orthogonal(1, 1) + ">\n<layer");
        Call call = Call.in(folder, "render", "cut.tmx", "--out=m.png");
        assertThat(call.status()).isOne();
        assertThat(call.err()).startsWith("cut.tmx:2: error: ").hasLineCount(1);
        assertThat(folder.resolve("m.png")).doesNotExist();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayItStartsAVirtualOne() throws Exception {
        assumeTrue(VirtualDisplay.isAvailable() || System.getenv("CI") != null, "xvfb-run is not installed");
        assertThat(withNoDisplay(Map.of())).isEqualTo(new Call(0, "", ""));
        assertThat(Shot.read(folder.resolve("m.png")).count(GREEN)).isEqualTo(256);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayAndNoXvfbItNamesWhatToInstall() throws Exception {
        Call call = withNoDisplay(Map.of("PATH", folder.toString()));
        assertThat(call.status()).isOne();
        assertThat(call.err()).contains("no display", "xvfb", "libgl1-mesa-dri").hasLineCount(1);
    }

    private Call withNoDisplay(Map<String, String> variables) throws IOException, InterruptedException {
        return Call.apart(Main.class, folder, variables, "render", "a map.tmx", "--out=m.png");
    }
}
