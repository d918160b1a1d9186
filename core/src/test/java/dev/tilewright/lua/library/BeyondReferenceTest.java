package dev.tilewright.lua.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.Strings;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.luaj.vm2.LuaValue;

/** What cannot be compared with lua5.2, because it lacks the function or leaves the result to the platform. */
class BeyondReferenceTest {
    @Test
    void aFrozenRuntimeAdvancesOnlyTheMatchesThatItBegan() {
        Lua lua = new Lua();
        LuaValue begin = lua.newEnvironment(line -> {}).load("return ('ab'):gmatch('.')".getBytes(UTF_8), "test.lua");
        LuaValue earlier = lua.call(begin);

        lua.freeze("frozen");

        assertThat(lua.call(lua.call(begin)).tojstring()).isEqualTo("a");
        assertThatThrownBy(() -> lua.call(earlier)).hasMessage("frozen");
    }

    @Test
    void aChunkMayHaveMoreConstantsThanAnInstructionCanName() {
        StringBuilder source = new StringBuilder("local t = {");
        for (int i = 1; i <= 270_000; i++) {
            source.append(i).append(',');
        }
        Lua lua = new Lua();
        byte[] bytes = source.append("} return t[#t] + #t + #'last'").toString().getBytes(UTF_8);
        assertThat(lua.call(lua.newEnvironment(line -> {}).load(bytes, "data.lua"))
                        .toint())
                .isEqualTo(540_004);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " --> ", quoteCharacter = '`', textBlock = """
                    utf8.char(72, 233, 0x4E16, 0x1F600), #utf8.char() --> Hé世😀 0
                    utf8.codepoint("Hé世😀", 1, -1) --> 72 233 19990 128512
                    utf8.len("Hé世😀"), utf8.len("Hé世😀", 4), utf8.len("", 1) --> 4 2 0
                    utf8.len("ab\\xFF") --> nil 3
                    utf8.len("\\xC0\\x80") --> nil 1
                    utf8.len("\\xF4\\x90\\x80\\x80") --> nil 1
                    utf8.offset("Hé世", 3), utf8.offset("Hé世", -1), utf8.offset("Hé世", 0, 3), utf8.offset("H", 3) --> 4 4 2 nil
                    ("é世"):gsub(utf8.charpattern, "<%0>") --> <é><世> 2
                    utf8.codes("é世")("é世", 1) --> 3 19990
                    pcall(utf8.codepoint, "\\xE4") --> false invalid UTF-8 code
                    pcall(utf8.offset, "é", 1, 2) --> false initial position is a continuation byte
                    pcall(utf8.char, -1) --> false bad argument #1 to 'utf8.char' (value out of range)
                    0 / 0, -(0 / 0), ("%f"):format(0 / 0) --> nan nan nan
                    ("%a %a %a"):format(math.sin(1), math.exp(0.5), math.log(3)) --> 0x1.aed548f090ceep-1 0x1.a61298e1e069cp+0 0x1.193ea7aad030ap+0
                    string.dump, os.getenv, os.execute, os.exit, os.remove, io --> nil nil nil nil nil nil
                    """)
    void prints(String expressions, String expected) {
        List<String> lines = new ArrayList<>();
        Lua lua = new Lua();
        Environment environment =
                lua.newEnvironment(line -> lines.add(Strings.text(line).replace('\t', ' ')));

        lua.call(environment.load(("print(" + expressions + ")").getBytes(UTF_8), "test.lua"));

        assertThat(lines).containsExactly(expected);
    }
}
