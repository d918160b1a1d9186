package dev.tilewright.desktop.tools;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import dev.tilewright.desktop.Call;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ModsCommandTest {
    @TempDir
    Path folder;

    @BeforeEach
    void writeGame() {
        new TestGame(folder)
                .file("mods/base/mod.lua", "return { version = '1.2', description = 'Says \"hi\"' }")
                .file("mods/addon/mod.lua", "return { depends = { 'base' } }");
        // The player's choices outlast a test that has failed.
        Call.in(folder, "mods", "--on", "base", "--on", "addon");
    }

    @Test
    void aModThatIsTurnedOffTakesThoseThatNeedItAlongUntilItIsOnAgain() {
        String allOn = Call.in(folder, "mods").out();
        assertThat(allOn.lines())
                .containsExactly(
                        "MOD    VERSION  STATE  FROM        REASON",
                        "base   1.2      on     mods/base",
                        "addon  0        on     mods/addon");

        Call.in(folder, "mods", "--off", "base");
        assertThat(Call.in(folder, "mods").out())
                .containsPattern("base .* off .*turned off")
                .containsPattern("addon .*needs .*base");
        assertThat(Call.in(folder, "mods", "--on", "BASE").out()).isEqualTo(allOn);
    }

    @Test
    void aMisspeltIdChangesNothing() {
        Call call = Call.in(folder, "mods", "--off", "addon", "--off", "bsae");
        assertThat(call.status()).isEqualTo(2);
        assertThat(call.err()).contains("there is no mod \"bsae\"; did you mean \"base\"?");
        assertThat(Call.in(folder, "mods").out()).doesNotContain("off");
    }

    @Test
    void theJsonHasTheManifests() {
        assertThat(Call.in(folder, "mods", "--json").out())
                .contains(
                        "\"description\":\"Says \\\"hi\\\"\"",
                        "\"depends\":[{\"id\":\"base\",\"range\":\"\",\"optional\":false}]");
    }
}
