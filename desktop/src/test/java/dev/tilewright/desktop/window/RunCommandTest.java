package dev.tilewright.desktop.window;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.TestSounds;
import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.Main;
import dev.tilewright.desktop.NeedsDisplay;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

@Tag("slow")
class RunCommandTest {
    private TestGame game;

    @BeforeEach
    void write(@TempDir Path folder) {
        game = new TestGame(folder).objects("<object id=\"1\" type=\"hero\" x=\"0\" y=\"0\"/>\n");
        hero("if input:down('right') then self.x = self.x + 1 end");
    }

    @Test
    void simulatePlaysAnInputFile() {
        game.file("walk", "30 +right\n45 -right\n").file("bad", "30 +right\nfly\n");
        assertThat(simulate("walk").out()).containsPattern("\"x\": ?15,");
        assertThat(simulate("none").status()).isEqualTo(2);
        assertThat(simulate("assets").status()).isEqualTo(2);
        assertThat(simulate("bad").status()).isEqualTo(1);
        assertThat(simulate("bad").err()).startsWith("bad:2: error: \"fly\" is not an event");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayTheBareCommandPlaysTheDemoAndSaysWhy() throws IOException {
        hero(
                "if input:pressed('up') then self:start(function() ui:win(wait(ui:ask('Well?', {'Yes'}, {speaker = 'Owl'}))) end) end");
        game.file("scripts/tests/demo.input", "60 +up\n120 +action\n");
        Call call = launch(Map.of("DISPLAY", "", "WAYLAND_DISPLAY", ""));
        assertThat(call.out())
                .containsSubsequence(
                        "no display",
                        "enters assets/start.tmx",
                        "1.0 s  Owl: \"Well?\"",
                        "answers Yes",
                        "the game is won",
                        "tick 120");
        assertThat(call.err()).isEmpty();
        assertThat(call.status()).isZero();
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aDisplayThatIsNoneGivesAPlainMessage() throws IOException {
        Call call = launch(Map.of("DISPLAY", "none", "WAYLAND_DISPLAY", ""), "run", ".");
        assertThat(call.err()).contains("no window, because", "OpenGL").doesNotContain(".java");
        assertThat(call.status()).isEqualTo(1);
    }

    @Test
    @NeedsDisplay
    void aWindowRunsItsTicksAndReportsSoundsThatItsDecodersRefuse() throws IOException {
        game.file("a.wav", TestSounds.wave(1, 24, new byte[3000]))
                .file("b.mp3", TestSounds.mp3())
                .file("c.ogg", "OggS, then \1vorbis, then nothing of use".getBytes(ISO_8859_1))
                .file("d.mp3", "ID3, then nothing of use");
        hero("""
                local file = ({ "a.wav", "b.mp3", "c.ogg", "d.mp3" })[world.tick / 12]
                if file then sound:play(file) sound:music(file) end
                if world.tick >= 60 then print(world.tick) end""");
        Call call = launch(Map.of("ALSOFT_DRIVERS", "null"), "run", "--ticks", "60");
        assertThat(call.out().lines()).containsExactly("60");
        assertThat(call.err().lines().filter(line -> line.contains("error")).map(line -> line.split(",")[0]))
                .containsExactly("c.ogg: error: the sound is damaged", "d.mp3: error: the sound is damaged");
        assertThat(call.err()).doesNotContain("Exception");
        assertThat(call.status()).isEqualTo(1);
    }

    @Test
    @NeedsDisplay
    void playingAMapFromTiledSaysIfItHasNoPlayer() throws IOException {
        game.objects("assets/cave.tmx", "");
        assertThat(launch(Map.of(), "run", "--watch", "--ticks", "1", "assets/cave.tmx")
                        .err())
                .contains("assets/cave.tmx:1: warning: the map has no player", "\"hero\"");
        assertThat(launch(Map.of(), "run", "--watch", "--ticks", "1", "assets/start.tmx")
                        .err())
                .doesNotContain("no player");
    }

    private Call simulate(String input) {
        return Call.in(game.folder, "simulate", "--ticks", "60", "--json", "--input", input);
    }

    private void hero(String update) {
        game.script("hero", "local Hero = entity {}\nfunction Hero:update()\n" + update + "\nend\nreturn Hero");
    }

    /** The environment decides these cases, and only a new process can have another. */
    private Call launch(Map<String, String> environment, String... arguments) throws IOException {
        String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
        List<String> command = new ArrayList<>(List.of(
                java, "-XX:TieredStopAtLevel=1", "-cp", System.getProperty("java.class.path"), Main.class.getName()));
        command.addAll(List.of(arguments));
        Path out = game.folder.resolve("out");
        Path err = game.folder.resolve("err");
        ProcessBuilder builder = new ProcessBuilder(command)
                .directory(game.folder.toFile())
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        builder.environment().putAll(environment);
        builder.environment().put("TILEWRIGHT_DATA", game.folder.resolve("data").toString());
        int status = builder.start().onExit().join().exitValue();
        return new Call(status, Files.readString(out), Files.readString(err));
    }
}
