package dev.tilewright.lua.compiler;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.tilewright.lua.Environment;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.Lua.Tier;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.interpreter.Interpreter;
import dev.tilewright.lua.vm.CallStack;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.ErrorBoundaries;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.luaj.vm2.LuaValue;

/** What no comparison with lua5.2 can show: that code is compiled, is let go of, and meets each limit at one place. */
class CompiledCodeTest {
    private static final String COUNTER = """
            local function step(n) return math.floor(n / 2) + #("x"):rep(2) end
            return function(n) return step(n) + 1 end
            """;

    @Test
    void aHotFunctionIsCompiledAndAColdOneIsNot() {
        Lua lua = new Lua();
        Closure function = (Closure) lua.call(load(lua.newEnvironment(line -> {}), COUNTER));
        lua.call(function, LuaValue.ONE);
        assertThat(function.code.body).isSameAs(Interpreter.BODY);

        warm(lua, function);

        assertThat(function.code.body.getClass().isHidden()).isTrue();
    }

    @Test
    void theCodeOfAReloadedScriptIsCollectedWhileItsCallerLivesOn() {
        Lua lua = new Lua();
        Environment environment = lua.newEnvironment(line -> {});
        LuaValue caller = load(environment, "for i = 1, 50000 do script(i) end");
        List<Reference<?>> old = install(lua, environment, caller);

        install(lua, environment, caller);

        for (int tries = 0; tries < 10 && old.stream().anyMatch(part -> part.get() != null); tries++) {
            System.gc();
        }
        assertThat(old).allSatisfy(part -> assertThat(part.get()).isNull());
        lua.call(caller);
    }

    @Test
    void codeFollowsATableThatASnapshotPutsBack() {
        Lua lua = new Lua();
        Environment environment = lua.newEnvironment(line -> {});
        Closure function = (Closure) lua.call(
                load(environment, "kit = { round = math.floor } return function(n) return kit.round(n + 0.5) end"));
        Table earlier = (Table) lua.call(load(environment, "return { round = math.ceil }"));
        warm(lua, function);
        assertThat(lua.call(function, LuaValue.ONE).toint()).isEqualTo(1);
        ((Table) environment.globals().rawget("kit")).copyFrom(earlier);
        assertThat(lua.call(function, LuaValue.ONE).toint()).isEqualTo(2);
    }

    @Test
    void codeDoesNotKeepAConstantThatScriptsHaveLetGoOf() {
        Lua lua = new Lua();
        Environment environment = lua.newEnvironment(line -> {});
        lua.setRoots(roots -> roots.accept(environment.globals()));
        lua.call(load(environment, "local big = { 1 } function read() return big[1] end"));
        Closure function = (Closure) environment.globals().rawget("read");
        warm(lua, function);
        lua.measure(List.of());
        assertThat(function.code.body).isNotSameAs(Interpreter.BODY);
        function.upvalues[0].ref = lua.newTable();
        lua.measure(List.of());
        assertThat(function.code.body).isSameAs(Interpreter.BODY);
    }

    /** Returns the script's prototype and its compiled class. */
    private static List<Reference<?>> install(Lua lua, Environment environment, LuaValue caller) {
        Closure script = (Closure) lua.call(load(environment, COUNTER));
        environment.globals().rawset("script", script);
        lua.call(caller);
        assertThat(script.code.body.getClass().isHidden()).isTrue();
        return List.of(new WeakReference<>(script.prototype()), new WeakReference<>(script.code.body.getClass()));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "local function f() depth = depth + 1 return 1 + f() end f()",
                "local function f(...) depth = depth + 1 return 1 + f(1, 2, 3, 4, 5, 6) end f()",
                "local function f() depth = depth + 1 error(select(2, pcall(f)), 0) end f()",
                "local t = setmetatable({}, { __index = function(t, k) depth = depth + 1 return t[k] end }) return t.x",
                "local t = setmetatable({}, { __add = function(a, b) depth = depth + 1 return a + b end }) return t + t",
                "local function f() depth = depth + 1 coroutine.wrap(f)() end f()",
                "local function f() depth = depth + 1 table.sort({ 1, 2 }, f) end f()",
                "local function f() depth = depth + 1 return (('x'):gsub('.', f)) end f()",
                "coroutine.wrap(function() local function f() depth = depth + 1 return 1 + f() end f() end)()"
            })
    void theStackOverflowsAtTheSameDepthOnEveryTier(String recursion) {
        List<String> outcome = onEveryTier(lua -> {
            Environment environment = lua.newEnvironment(line -> {});
            LuaException error = failure(lua, load(environment, "depth = 0 " + recursion));
            return List.of(
                    error.reason(),
                    environment.globals().rawget("depth").tojstring(),
                    error.traceback(),
                    "" + lua.remainingWork());
        });

        assertThat(outcome.get(0)).contains("stack overflow");
        assertThat(Integer.parseInt(outcome.get(1))).isGreaterThan(150);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "local function f() depth = depth + 1 return 1 + f() end f()",
                "local function g(n) return n > 0 and g(n - 1) end local function f() depth = depth + 1 g(3) f() end f()",
                "local t = setmetatable({}, { __concat = function(a, b) depth = depth + 1 return a .. b end }) return t .. t",
                "local t = setmetatable({}, { __call = pcall }) depth = select('#', t()) error('stack overflow')"
            })
    void theStackOverflowsAtTheSameDepthHoweverMuchRoomTheJvmHas(String recursion) {
        List<String> outcomes = new ArrayList<>();
        for (int room : new int[] {7, 200}) {
            Lua lua = new Lua();
            lua.setBudget(1_000_000_000);
            lua.machine().calls.room = room;
            Environment environment = lua.newEnvironment(line -> {});
            assertThat(failure(lua, load(environment, "depth = 0 " + recursion)).reason())
                    .contains("stack overflow");
            outcomes.add(environment.globals().rawget("depth") + " " + lua.remainingWork());
        }

        assertThat(outcomes.get(0)).isEqualTo(outcomes.get(1));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "while true do count = count + 1 end",
                "local function f() count = count + 1 return f() end f()",
                "local text = ('x'):rep(1e6) while true do count = count + 1000 pcall(assert, false, text) end",
                "for i = 1, math.huge do count = count + #tostring(i) end",
                "local f = coroutine.wrap(function() while true do coroutine.yield(1) end end)"
                        + " while true do count = count + f() end",
                "local all = {} while true do count = count + 1 all[count] = { x = count, 'text' .. count } end",
                "local list = { 3, 1, 2 } while true do"
                        + " table.sort(list, function(a, b) count = count + 1 return a < b end) end"
            })
    void aBudgetRunsOutAtTheSamePlaceOnEveryTier(String loop) {
        List<Object> outcome = onEveryTier(lua -> {
            Environment environment = lua.newEnvironment(line -> {});
            LuaValue script = load(environment, "count = 0 " + loop);
            lua.setBudget(1_000_003);
            lua.setMemoryLimit(4 << 20);
            lua.setRoots(roots -> roots.accept(environment.globals()));
            LuaException error = failure(lua, script);
            return List.of(error.kind(), environment.globals().rawget("count").toint(), error.traceback());
        });

        assertThat(outcome.get(0)).isIn(LuaException.ErrorKind.WORK, LuaException.ErrorKind.MEMORY);
        assertThat((int) outcome.get(1)).isBetween(5_000, 1_000_003);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "t.x = 2",
                "t.new = 2",
                "t[1] = 2",
                "t[#t + 1] = 2",
                "shared = 2",
                "table.insert(t, 2)",
                "table.remove(t)",
                "table.sort(t)",
                "setmetatable(t, {})"
            })
    void hotCodeCannotChangeWhatIsFrozen(String change) {
        String reason = onEveryTier(lua -> {
            LuaValue script = lua.call(load(lua.newEnvironment(line -> {}), """
                    local function new()
                      local t, shared = { 2, 1, x = 1 }, 1
                      return function() %s end
                    end
                    local old = new()
                    return function(touchesOld)
                      for _ = 1, 3000 do new()() end
                      if touchesOld then old() end
                    end
                    """.formatted(change)));
            lua.call(script);
            lua.freeze("frozen");
            return catchThrowableOfType(LuaException.class, () -> lua.call(script, LuaValue.TRUE))
                    .reason();
        });

        assertThat(reason).isEqualTo("frozen");
    }

    @Test
    @Tag("slow")
    void aFunctionTooLongForOneMethodGivesTheSameResult() {
        String statements = "t.x = (t.x * 3 + i) % 1000 if t.x > 500 then sum = sum + t.x end\n".repeat(600);
        String source = "local t, sum = { x = 1 }, 0 for i = 1, 1500 do " + statements + " end return sum";
        long expected = 0;
        for (int round = 0, x = 1; round < 1500 * 600; round++) {
            x = (x * 3 + round / 600 + 1) % 1000;
            expected += x > 500 ? x : 0;
        }

        long sum = onEveryTier(
                lua -> lua.call(load(lua.newEnvironment(line -> {}), source)).tolong());

        assertThat(sum).isEqualTo(expected);
    }

    @Test
    void fiftyThousandCoroutinesWaitAtOnceInsideProtectedCalls() {
        int sum = onEveryTier(
                lua -> lua.call(load(lua.newEnvironment(line -> {}), """
                        local tasks, sum = {}, 0
                        for i = 1, 50000 do
                          tasks[i] = coroutine.wrap(function() return select(2, pcall(coroutine.yield)) + i % 2 end)
                          tasks[i]()
                        end
                        for _, task in ipairs(tasks) do sum = sum + task(2) end
                        return sum
                        """)).toint());

        assertThat(sum).isEqualTo(125_000);
    }

    @Test
    void aCallIntoAModThatHasReturnedCostsTheSameWhetherOrNotItWasOnTheHeap() {
        ErrorBoundaries.Crossing crossing = new ErrorBoundaries.Crossing() {
            @Override
            public boolean runs() {
                return true;
            }

            @Override
            public void leave() {}

            @Override
            public void fail(LuaException error) {}
        };
        List<Long> left = new ArrayList<>();
        for (int room : new int[] {7, 200}) {
            Lua lua = new Lua();
            lua.setBudget(1_000_000);
            LuaValue deep = lua.call(load(
                    lua.newEnvironment(line -> {}),
                    "local function f(n) return n > 0 and 1 + f(n - 1) or 0 end return f"));
            Environment game = lua.newEnvironment(line -> {});
            CallStack calls = lua.machine().calls;
            calls.room = room;
            calls.environment = game;
            calls.boundaries = (callee, first) -> crossing;
            String script =
                    "local deep = ... local go = coroutine.wrap(function() deep(50) coroutine.yield() end) go() go()";

            lua.call(load(game, script), deep);

            left.add(lua.remainingWork());
        }

        assertThat(left.get(0)).isEqualTo(left.get(1));
    }

    /** What a trial gives, having checked that it is the same under each tier. */
    private static <T> T onEveryTier(Function<Lua, T> trial) {
        List<T> outcomes = new ArrayList<>();
        for (Tier tier : Tier.values()) {
            outcomes.add(trial.apply(new Lua(tier)));
            assertThat(outcomes.get(outcomes.size() - 1)).as("%s", tier).isEqualTo(outcomes.get(0));
        }
        return outcomes.get(0);
    }

    private static LuaException failure(Lua lua, LuaValue script) {
        return catchThrowableOfType(LuaException.class, () -> lua.call(script));
    }

    private static void warm(Lua lua, LuaValue function) {
        for (int i = 0; i < 50_000; i++) {
            lua.call(function, LuaValue.valueOf(i));
        }
    }

    private static LuaValue load(Environment environment, String source) {
        return environment.load(source.getBytes(UTF_8), "test.lua");
    }
}
