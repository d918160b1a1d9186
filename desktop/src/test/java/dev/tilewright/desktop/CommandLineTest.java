package dev.tilewright.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What all commands promise: their streams, their exit status, and the JSON of {@code simulate}. */
class CommandLineTest {
    @TempDir
    Path folder;

    @Test
    void simulateShowsTheStateAndProblemsAsJson() throws IOException {
        new TestGame(folder).script("slime", """
                local Slime = entity { properties = { speed = 40, guards = { type = "object" } } }
                function Slime:init() self.ring = {} self.ring.next = self.ring print("born") end
                function Slime:update() if input:down("right") then self:move(2, 0) end end
                return Slime
                """).objects("""
                <object id="7" type="Slime" x="16" y="32" width="16" height="8"><properties><property name="guards" type="object" value="8"/></properties></object>
                <object id="8" type="slme" name="é😀"/>
                """).file("keys.txt", "30 +right\n45 -right\n");

        Call call = Call.in(folder, "simulate", "--ticks=60", "--json", "--input=keys.txt");

        Map<?, ?> json = JsonValues.object(call.out());
        assertThat(json).isEqualTo(JsonValues.object("""
                {"tick": 60, "map": "assets/start.tmx", "hash": "%s",
                 "entities": [
                  {"id": 7, "type": "slime", "name": "", "x": 46, "y": 32, "width": 16, "height": 8,
                   "state": {"speed": 40, "guards": {"entity": 8}, "ring": {"next": "<cycle>"}}},
                  {"id": 8, "type": "slme", "name": "é😀", "x": 0, "y": 0, "width": 0, "height": 0, "state": {}}],
                 "problems": [{"severity": "warning", "code": "unknown-type", "file": "assets/start.tmx", "line": 4,
                   "message": "object 8 has the unknown type \\"slme\\"; did you mean \\"slime\\"?"}]}
                """.formatted(json.get("hash"))));
        assertThat(call.err()).startsWith("born");
        assertThat(call.status()).isZero();
    }

    @Test
    void anErrorInTheGameGivesStatusOneAndStillJson() throws IOException {
        new TestGame(folder).file("assets/start.tmx", "<map width='1'");
        Call call = Call.in(folder, "simulate", "--ticks=1", "--json");
        assertThat(call.status()).isOne();
        assertThat((List<?>) JsonValues.object(call.out()).get("problems")).hasSize(1);
        assertThat(call.err()).startsWith("assets/start.tmx:1: error: ").hasLineCount(1);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "simulat|did you mean \"simulate\"?",
                "simulate|--ticks",
                "simulate --ticks=-1|0 or more",
                "simulate --ticks=many|many",
                "simulate nowhere --ticks=1|there is no file or folder nowhere",
                "simulate assets --ticks=1|is not a game's folder",
                "check --loose|--loose",
                "inspect assets|is a folder"
            })
    void aWrongCallGivesStatusTwo(String line, String cause) {
        Call call = Call.in(new TestGame(folder).folder, line.split(" "));
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).contains(cause).hasLineCount(2);
    }

    @Test
    void whatJavaPrintsStaysOutOfTheJsonAndIsUtf8() throws Exception {
        Call call =
                Call.apart(Talkative.class, new TestGame(folder).folder, Map.of(), "simulate", "--ticks=1", "--json");
        assertThat(JsonValues.object(call.out()).get("tick")).isEqualTo(1.0);
        assertThat(call.err()).isEqualToIgnoringNewLines("Grüße");
    }

    @Test
    void aFaultOutsideAnyEntityIsOneLineWithItsTraceInAFile() throws Exception {
        Call call = Call.apart(Faulty.class, new TestGame(folder).folder, Map.of(), "simulate", "--ticks=1");
        assertThat(call.status()).isOne();
        assertThat(call.err()).contains("no weather").hasLineCount(1);
        assertThat(Path.of(call.err().strip().replaceFirst(".* are in ", "")))
                .content()
                .contains("Faulty.lambda");
    }

    @Test
    void theManualHasEveryCommandWithItsOptions() throws IOException {
        List<String> rows = Files.readAllLines(Path.of("../docs/commands.md"));
        List<String> commands =
                all("(?m)(?<=^  )[a-z]+", Call.in(folder, "--help").out());
        assertThat(commands).contains("run", "package");
        for (String command : commands) {
            String row = rows.stream()
                    .filter(line -> line.startsWith("| `" + command + " "))
                    .findFirst()
                    .orElse("");
            assertThat(all("--(?!help)[a-z-]+", row))
                    .as(command)
                    .hasSameElementsAs(all(
                            "--(?!help)[a-z-]+",
                            Call.in(folder, command, "--help").out()));
        }
    }

    private static List<String> all(String pattern, String text) {
        return Pattern.compile(pattern)
                .matcher(text)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    static final class Talkative {
        public static void main(String[] arguments) {
            Main.launch(Talkative.class, arguments, setup -> System.out.println("Grüße"));
        }
    }

    static final class Faulty {
        public static void main(String[] arguments) {
            Main.launch(Faulty.class, arguments, setup -> {
                throw new IllegalStateException("no weather");
            });
        }
    }

    @Test
    @Tag("slow")
    void runNamesAnUnknownTypeOnce() throws IOException, InterruptedException {
        new TestGame(folder)
                .file("scripts/game.lua", "return {}")
                .objects("<object id='1' type='elf'/><object id='2' type='elf'/><object id='3' type='orc'/>");
        Call call = Call.apart(Main.class, folder, Map.of(), "run", "--ticks=1");
        assertThat(call.err().lines().filter(line -> line.endsWith("[unknown-type]")))
                .hasSize(2);
    }

    @Test
    void aSettingOfThePackageThatDoesNotFitStopsIt() {
        new TestGame(folder).objects("").file("scripts/game.lua", "return { package = { include = 7 } }");
        Call call = Call.in(folder, "package", "--out=out");
        assertThat(call.err()).contains("package.include", "[bad-setting]", "nothing was packaged");
        assertThat(call.status()).isOne();
    }
}
