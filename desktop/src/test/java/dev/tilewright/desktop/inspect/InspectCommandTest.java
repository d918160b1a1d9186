package dev.tilewright.desktop.inspect;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.desktop.Call;
import dev.tilewright.desktop.JsonValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class InspectCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeMap() throws IOException {
        Files.writeString(folder.resolve("sign.tx"), """
                <template><object type="sign" width="8" height="4"><properties>
                  <property name="says" value="&quot;Hé&quot; 😀"/></properties></object></template>
                """);
        Files.writeString(folder.resolve("town.tmx"), """
                <map orientation="isometric" width="2" height="1" tilewidth="32" tileheight="16">
                 <group name="all" visible="0"><objectgroup name="things">
                  <object id="3" template="sign.tx" x="1.5" y="2"/>
                 </objectgroup></group>
                 <imagelayer name="sky"><image source="sky.png"/></imagelayer>
                </map>
                """);
    }

    @Test
    void outlinesAMapAndWarnsOnStandardError() {
        Call call = Call.in(folder, "inspect", "town.tmx");

        assertThat(call.out()).isEqualToNormalizingNewlines("""
                town.tmx: isometric, 2×1 cells of 32×16 px
                group layer "all": 1 layer, hidden
                  object layer "things": 1 object
                    3 rectangle, type "sign", at 1.5,2 size 8×4 (line 3)
                      says = ""Hé" 😀" (from sign.tx:2)
                image layer "sky": no picture
                """);
        assertThat(call.err().strip())
                .isEqualTo("town.tmx:5: warning: the picture \"sky.png\" is missing [missing-file]");
        assertThat(call.status()).isZero();
    }

    @Test
    void writesJsonAlone() throws IOException {
        Map<?, ?> map = JsonValues.object(
                Call.in(folder, "inspect", "town.tmx", "--json").out());

        Map<?, ?> sign = (Map<?, ?>) ((List<?>) map.get("objects")).get(0);
        assertThat(sign.get("layer")).isEqualTo("things");
        assertThat(sign.get("properties")).isEqualTo(Map.of("says", "\"Hé\" 😀"));
    }

    @Test
    void listsAWorld() throws IOException {
        Files.writeString(folder.resolve("all.world"), "{\"maps\": [{\"fileName\": \"town.tmx\", \"x\": 7}]}");

        assertThat(Call.in(folder, "inspect", "all.world").out()).contains("town.tmx at 7,0 size 48×24");
    }

    @Test
    void aMapThatIsNotThereIsAWrongCall() throws IOException {
        Files.createDirectory(folder.resolve("maps"));

        for (String map : List.of("gone.tmx", "maps")) {
            for (Call call : List.of(Call.in(folder, "inspect", map), Call.in(folder, "render", map, "--out=m.png"))) {
                assertThat(call.status()).isEqualTo(2);
                assertThat(call.err()).contains(map);
            }
        }
        assertThat(Call.in(folder, "inspect", "Town.tmx").status()).isZero();
    }

    @Test
    void aBrokenMapIsOneLine() throws IOException {
        Files.writeString(folder.resolve("cut.tmj"), "{\n\"layers\": [");

        Call call = Call.in(folder, "inspect", "cut.tmj", "--json");

        assertThat(call.status()).isOne();
        assertThat(call.out()).isEmpty();
        assertThat(call.err()).hasLineCount(1).startsWith("cut.tmj:2: error: the file ends too early");
    }
}
