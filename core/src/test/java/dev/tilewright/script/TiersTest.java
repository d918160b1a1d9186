package dev.tilewright.script;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.tilewright.lua.Lua;
import dev.tilewright.script.bind.Bridge;
import dev.tilewright.tiled.Color;
import dev.tilewright.world.Exposed;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.luaj.vm2.LuaValue;

/** Hot code calls Java by another way than cold code does, which must make no difference. */
class TiersTest {
    static final class Counter {
        @Exposed
        double total;

        @Exposed
        void add(double amount) {
            total += amount;
        }

        @Exposed
        boolean add(int times, double amount) {
            total += times * amount;
            return total > 100;
        }

        @Exposed(query = true)
        String label(String text, boolean loud, Color color) {
            return text + loud + color;
        }

        @Exposed
        Counter other(@Nullable Counter other) {
            return other;
        }

        @Exposed
        void fail(int code) {
            if (code % 7 == 0) {
                throw new IllegalArgumentException("code " + code);
            }
        }
    }

    private static final String SCRIPT = """
            local counter, seen = ..., {}
            local calls = {
              function(v) counter:add(v) return counter.total end,
              function(v) return counter:add(v, 0.5) end,
              function(v) local r = counter:label(v, true, "#f00000") return r end,
              function(v) local r = counter:other(v) return r == counter end,
              function(v) counter:fail(v) end,
            }
            local usual = { 1, 2, "a", counter, 3 }
            for which, call in ipairs(calls) do
              for _ = 1, 100 do call(usual[which]) end
              for _, v in ipairs { 7, 1.5, "4", "x", false, {}, counter, 2 ^ 40 } do
                seen[#seen + 1] = tostring((select(2, pcall(call, v))))
              end
              seen[#seen + 1] = tostring((select(2, pcall(call))))
            end
            return table.concat(seen, "\\n")
            """;

    @Test
    void resultsErrorsAndWorkAreTheSameOnEachTier() {
        assertEquals(outcomeOn(Lua.Tier.INTERPRETER), outcomeOn(Lua.Tier.EAGER));
    }

    private static String outcomeOn(Lua.Tier tier) {
        Lua lua = new Lua(tier);
        Bridge bridge = new Bridge(lua);
        LuaValue script = lua.newEnvironment(line -> {}).load(SCRIPT.getBytes(UTF_8), "script");
        return bridge.toJava(bridge.runner().call(script, bridge.toLua(new Counter()))) + "\n" + lua.remainingWork();
    }
}
