package dev.tilewright.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProfileTest {
    private static final String SCRIPT = """
            local Slow = entity {}
            local function grind(n)
              local sum = 0
              for i = 1, n do
                sum = sum + math.sin(i) * math.cos(i) + #tostring(i)
              end
              return sum
            end
            function Slow:update()
              self.little = grind(10)
              self.much = grind(3000)
            end
            return Slow
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void writeGame() throws IOException {
        Files.createDirectories(folder.resolve("scripts/entities"));
        Files.createDirectories(folder.resolve("assets"));
        Files.writeString(folder.resolve("scripts/entities/slow.lua"), SCRIPT);
        Files.writeString(folder.resolve("assets/start.tmx"), """
                <map orientation="orthogonal" width="4" height="4" tilewidth="8" tileheight="8">
                <objectgroup><object id="1" type="slow"/></objectgroup></map>""");
    }

    @Test
    void foldedStacksLeadToTheSlowLineAndTheGameIsTheSame() throws IOException {
        Call profiled = Call.in(folder, "simulate", "--ticks", "300", "--json", "--profile", "out.folded");

        assertThat(profiled.out())
                .isEqualTo(
                        Call.in(folder, "simulate", "--ticks", "300", "--json").out());
        assertThat(profiled.err()).containsPattern("slowest lines:\\s+[\\d.]+ ms  scripts/entities/slow.lua:5  grind");
        assertThat(Files.readAllLines(folder.resolve("out.folded")))
                .allMatch(line -> line.matches("\\S.* \\d+"))
                .anyMatch(
                        line -> line.startsWith(
                                "update (scripts/entities/slow.lua:9);grind (scripts/entities/slow.lua:2);scripts/entities/slow.lua:5 "));
    }

    @Test
    void aJsonFileIsSpeedscopes() throws IOException {
        Call.in(folder, "simulate", "--ticks", "100", "--profile", "out.json");

        assertThat(Files.readString(folder.resolve("out.json")))
                .contains("{\"name\":\"grind (scripts/entities/slow.lua:2)\"}", "\"type\":\"sampled\"")
                .containsPattern("\"samples\":\\[\\[\\d.*\"weights\":\\[\\d");
    }

    @Test
    void aFileThatCannotBeWrittenIsAProblem() {
        Call call = Call.in(folder, "simulate", "--ticks", "1", "--profile", "assets");

        assertThat(call.status()).isEqualTo(1);
        assertThat(call.err()).contains("assets", "the profile cannot be written");
    }
}
