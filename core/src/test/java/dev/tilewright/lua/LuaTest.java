package dev.tilewright.lua;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.lua.Lua.Tier;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** What this runtime promises where Lua leaves the choice open, and its side of the bargain with a host. */
class LuaTest {
    private final List<String> lines = new ArrayList<>();

    static final class Lamp {
        double glow;

        double brighten(double amount, String why) {
            return glow += amount + why.length();
        }
    }

    @ParameterizedTest
    @CsvSource(delimiterString = " --> ", quoteCharacter = '`', textBlock = """
            for k in pairs({ z = 1, [true] = 1, 10, a = 1, [0.5] = 1, 20 }) do print(k) end --> 1 2 true 0.5 z a
            local t = { a = 1, b = 1 } t.a = nil t.a = 1 for k in pairs(t) do print(k) end --> b a
            local t = {} for i = 1, 3 do t[{}] = i end for _, i in pairs(t) do print(i) end --> 1 2 3
            local a, b = {}, {} print(b) print(a) print(b) --> table: 0x00000001 table: 0x00000002 table: 0x00000001
            print(#{ 1, nil, 3, nil }) --> 3
            setmetatable({}, { __gc = function() print("ran") end }) collectgarbage() print("never") --> never
            local w = setmetatable({ {} }, { __mode = "v" }) while w[1] do local _ = {} end print("clear") --> clear
            local w = setmetatable({ {} }, { ["__" .. "mode"] = "v" }) while w[1] do local _ = {} end print(#w) --> 0
            print(load(string.char(27) .. "Lua")) --> nil attempt to load a binary chunk (mode is 't')
            """)
    void printsTheSameOnEveryTier(String source, String expected) {
        for (Tier tier : Tier.values()) {
            Lua lua = new Lua(tier);
            lua.setBudget(100_000_000);
            lines.clear();

            run(lua, environmentOf(lua), source);

            assertThat(String.join(" ", lines)).as("%s", tier).isEqualTo(expected);
        }
    }

    @Test
    void aWeakEntryClearsInTheSameRoundOnEveryTier() {
        for (Tier tier : Tier.values()) {
            Lua lua = new Lua(tier);
            run(lua, environmentOf(lua), """
                    local weak, rounds = setmetatable({ {} }, { __mode = "v" }), 0
                    while weak[1] do rounds = rounds + #{ "litter" } end
                    print(rounds)
                    """);
        }

        assertThat(lines).hasSize(Tier.values().length).containsOnly(lines.get(0));
    }

    @ParameterizedTest
    @EnumSource
    void environmentsShareNeitherGlobalsNorLibrariesNorTheStringMetatable(Tier tier) {
        Lua lua = new Lua(tier);
        Environment other = environmentOf(lua);
        run(lua, environmentOf(lua), """
                mine, math.floor, string.upper = 1, nil, string.lower
                getmetatable("").__index = function() return error end
                """);

        run(lua, other, "for i = 1, 500 do shown = ('a'):upper() .. math.floor(i / 3) end print(mine, shown)");

        assertThat(lines).containsExactly("nil A166");
    }

    @ParameterizedTest
    @EnumSource
    void hotCodeChecksWhatItGivesAHostAsColdCodeDoes(Tier tier) throws ReflectiveOperationException {
        MethodHandles.Lookup lookup = MethodHandles.lookup();
        Lua lua = new Lua(tier);
        Environment environment = environmentOf(lua);
        Lamp lamp = new Lamp();
        HostType type = lua.newHostType("lamp")
                .field(
                        "glow",
                        lookup.findGetter(Lamp.class, "glow", double.class),
                        lookup.findSetter(Lamp.class, "glow", double.class));
        MethodType signature = MethodType.methodType(double.class, double.class, String.class);
        environment.globals().rawset("lamp", type.newTable(lamp));
        environment
                .globals()
                .rawset("brighten", lua.function("brighten", lookup.findVirtual(Lamp.class, "brighten", signature)));

        run(lua, environment, """
                local function use(it, glow, amount, why)
                  it.glow = glow
                  return brighten(it, amount, why) + it.glow
                end
                for i = 1, 5000 do assert(use(lamp, i, 1, "ab") == 2 * i + 6) end
                print(pcall(use, lamp, 1, "2", 345))
                print(pcall(use, lamp, "dim", 1, ""))
                print(pcall(use, lamp, 7, nil, ""))
                print(pcall(use, {}, 1, 1, ""))
                """);

        assertThat(lines)
                .containsExactly(
                        "true 12",
                        "false test.lua:2: the field 'glow' must be a number, not a string",
                        "false test.lua:3: bad argument #2 to 'brighten' (number expected, got nil)",
                        "false test.lua:3: bad argument #1 to 'brighten' (lamp expected, got table)");
        assertThat(lamp.glow).isEqualTo(7);
    }

    private Environment environmentOf(Lua lua) {
        return lua.newEnvironment(line -> lines.add(Strings.text(line).replace('\t', ' ')));
    }

    private static void run(Lua lua, Environment environment, String source) {
        lua.call(environment.load(source.getBytes(UTF_8), "test.lua"));
    }
}
