package dev.tilewright.lua.library;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.LuaException.ErrorKind;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** No library function works or allocates without end, even behind {@code pcall}. */
class BudgetTest {
    private static final String LARGE_VALUES = """
            text, digits, list, blanks = ("a"):rep(1e5), ("1"):rep(1e5), {}, {}
            for i = 1, 1e5 do list[i], blanks[i] = 65, "" end
            function claiming(length) return setmetatable({}, { __len = function() return length end }) end
            """;

    private final Lua lua = new Lua();
    private final Environment environment = lua.newEnvironment(line -> {});

    @ParameterizedTest
    @ValueSource(
            strings = {
                "('a'):rep(40):find(('a*'):rep(40) .. 'b')",
                "('a'):rep(40):match(('a?'):rep(40) .. ('a'):rep(41))",
                "text:gsub('.-.-b', '')",
                "text:gmatch('(.*)%1b')()",
                "('('):rep(1e5):find('%b()')",
                "text:find(('a'):rep(5e4) .. 'b', 1, true)",
                "text:gsub('', ('%0'):rep(1e4))",
                "table.sort(list, function() while true do end end)",
                "table.sort(claiming(2 ^ 31 - 2), rawequal)",
                "table.insert(claiming(2 ^ 31 - 2), 1, 0)",
                "table.remove(claiming(2 ^ 31 - 2), 1)",
            })
    void endlessWorkIsStopped(String call) {
        run(LARGE_VALUES);
        lua.setBudget(2_000_000);

        assertStopped(call, ErrorKind.WORK);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "text:rep(1e4)",
                "text:rep(2 ^ 53)",
                "(''):rep(1e9, ',')",
                "table.concat(list, text)",
                "text:gsub('.', text)",
                "text:gsub('.', { a = text })",
                "local t = {} for i = 1, 1e4 do t[i] = text end string.format(('%s'):rep(1e4), unpack(t))",
                "table.unpack({}, 1, 9e5)",
                "text:rep(9):byte(1, -1)",
                "utf8.codepoint(text:rep(9), 1, -1)",
                "text:find(('.'):rep(1e6))",
                "text:rep(20):match('.' .. ('('):rep(30) .. '.*' .. (')'):rep(30))",
            })
    void vastResultsAreRefused(String call) {
        run(LARGE_VALUES);
        lua.setMemoryLimit(16 << 20);

        assertStopped(call, ErrorKind.MEMORY);
    }

    /** Or else a loop around it would take far longer than its steps say. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "text:upper()",
                "text:reverse()",
                "text:sub(2)",
                "text:rep(2)",
                "text:byte(1, -1)",
                "text:find('b')",
                "text:find('%d')",
                "('b'):find(text)",
                "text:format()",
                "('%q'):format(text)",
                "('%s'):format(text)",
                "os.date(text)",
                "tonumber(digits)",
                "tonumber(digits, 2)",
                "math.floor(digits)",
                "table.concat(blanks)",
                "table.insert(list, 1, 0)",
                "table.remove(list, 1)",
                "table.maxn(list)",
                "table.unpack(list)",
                "utf8.len(text)",
                "utf8.offset(text, 1e5)",
            })
    void theChargeGrowsWithTheInput(String call) {
        run(LARGE_VALUES);
        lua.setBudget(10_000_000);

        run(call);

        assertThat(10_000_000 - lua.remainingWork()).isGreaterThan(100_000 / 16);
    }

    private void assertStopped(String call, ErrorKind kind) {
        LuaException error =
                catchThrowableOfType(LuaException.class, () -> run("\npcall(function() " + call + " end)"));

        assertThat(error).isNotNull();
        assertThat(error.kind()).isEqualTo(kind);
        assertThat(error.file() + ":" + error.line()).isEqualTo("greedy.lua:2");
    }

    private void run(String source) {
        lua.call(environment.load(source.getBytes(UTF_8), "greedy.lua"));
    }
}
