package dev.tilewright.desktop;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.TestGame;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LuaCommandTest {
    @TempDir
    Path folder;

    @Test
    void aFileGetsItsArgumentsAndTheModulesBesideItOnce() {
        new TestGame(folder)
                .file("tool/main.lua", "print(require('a.plain'), require('a'), require('a'), ...)")
                .file("tool/a/plain.lua", "return 1")
                .file("tool/a/init.lua", "print('loading') return 2");

        assertThat(Call.in(folder, "lua", "tool/main.lua", "é")).isEqualTo(new Call(0, "loading\n1\t2\t2\té\n", ""));
    }

    @Test
    void anErrorKeepsWhatWasPrintedAndNamesItsLine() {
        new TestGame(folder).file("main.lua", "print('so far')\nrequire('gone')");

        Call call = Call.in(folder, "lua", "main.lua");

        assertThat(call.status()).isEqualTo(1);
        assertThat(call.out()).isEqualTo("so far\n");
        assertThat(call.err()).startsWith("main.lua:2: error: module 'gone' not found: there is no file gone.lua");
    }
}
