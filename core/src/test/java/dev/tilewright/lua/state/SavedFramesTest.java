package dev.tilewright.lua.state;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.tilewright.lua.Coroutine;
import dev.tilewright.lua.JavaFunction;
import dev.tilewright.lua.LibraryIterator;
import dev.tilewright.lua.Lua;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.Table;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.table.RawTable;
import dev.tilewright.lua.vm.Closure;
import dev.tilewright.lua.vm.Continuation;
import dev.tilewright.lua.vm.ErrorBoundaries;
import dev.tilewright.lua.vm.Function;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.luaj.vm2.LuaValue;
import org.luaj.vm2.Varargs;

/** Fails for a kind of frame, of function or of field in a table that saves and snapshots have not been taught. */
class SavedFramesTest {
    private static final JavaClasses RUNTIME = new ClassFileImporter()
            .withImportOption(location -> !location.contains("test-classes"))
            .importPackages("dev.tilewright.lua");

    /** Between them they wait in a frame of every kind. Each yields numbers, and ends with a result. */
    private static final List<String> WAITING = List.of(
            "local sum = 0 for i = 1, 300 do sum = sum + y(i) end return sum",
            "return select(2, pcall(function(...) local a = y(1) return a + select('#', ...) end, 1, 2))",
            "local sum = 0 for i = 1, 300 do sum = sum + foreign(i) end return sum",
            "return select(2, xpcall(error, function(e) return y(1) .. e end, 'oops'))",
            "return 'a' .. 'b' .. setmetatable({}, { __concat = function() return y(1) end }) .. 'c'",
            "local t = setmetatable({}, { __lt = function() return y(1) end }) return t <= t",
            "local s = '' local t = { 1, 2, a = 3, b = 4, [true] = 5 } for k, v in pairs(t) do t[k] = nil s = s .. y(v) end return s",
            "local s = 0 for _, v in ipairs { y(1), y(2) } do local f = function() return v end s = s + y(v) + f() end return s");

    /** Only a safepoint puts these on the heap. */
    private static final Set<String> NEVER_SUSPENDED = Set.of("Coroutine$Resumption", "WrappedCoroutine$1");

    @Test
    void everyKindOfFrameIsRebuiltOnEveryTier() {
        Set<String> met = new TreeSet<>(NEVER_SUSPENDED);
        for (Lua.Tier tier : Lua.Tier.values()) {
            for (String source : WAITING) {
                assertThat(play(tier, source, met)).as(source).isEqualTo(play(tier, source, null));
            }
        }
        assertThat(subclassesOf(Continuation.class))
                .as("give a new frame a kind, a case in SavedFrames.rebuild and a program in WAITING")
                .isEqualTo(met);
    }

    @Test
    void everyKindOfFunctionIsOneThatSavesKnow() {
        assertThat(subclassesOf(Function.class))
                .as("a function with state of its own must be a LibraryIterator, or be taught to saves and snapshots")
                .containsExactly(
                        "Builtin",
                        "Calls$StringCall",
                        "Closure",
                        "HostFunction",
                        "JavaClosure",
                        "LibraryFunction",
                        "WrappedCoroutine");
        assertThat(RUNTIME.get(JavaFunction.class).getAllSubclasses())
                .filteredOn(type -> !type.isInterface() && type.getPackageName().matches(".*\\.(library|base)"))
                .allMatch(type -> type.isAssignableTo(LibraryIterator.class));
    }

    @Test
    void anImageOfATableHasEveryField() throws IllegalAccessException {
        Table table = (Table) run(new Lua(), """
                local t = setmetatable({ 1, 'x', a = 1, b = 2, c = 3, d = 4, e = 5, f = 6, [true] = 7 }, {})
                t.a = nil t.a = 8 tostring(t)
                return t""").call();
        Table copy = table.copy();
        assertThat(table.isSameAs(copy)).isTrue();
        for (Class<?> part = RawTable.class; part.getName().startsWith("dev."); part = part.getSuperclass()) {
            for (Field field : part.getDeclaredFields()) {
                field.setAccessible(true);
                if (!Modifier.isStatic(field.getModifiers())
                        && !Set.of("extras", "ordinal").contains(field.getName())) {
                    assertThat(Objects.deepEquals(field.get(copy), field.get(table)))
                            .as(field.getName())
                            .isTrue();
                }
            }
        }
        table.rawset(LuaValue.TRUE, LuaValue.ONE);
        assertThat(table.isSameAs(copy)).isFalse();
        table.copyFrom(copy);
        assertThat(table.rawget(LuaValue.TRUE).toint()).isEqualTo(7);
    }

    /** What the program yields and returns. Unless there is nowhere to note them, its frames are rebuilt at each wait. */
    private static List<String> play(Lua.Tier tier, String source, Set<String> met) {
        Lua lua = new Lua(tier);
        Closure main = (Closure) run(lua, "local y = coroutine.yield " + source);
        main.code.environment.globals().rawset("foreign", run(lua, "return coroutine.yield(...) + 1"));
        lua.calls().environment = main.code.environment;
        lua.calls().boundaries = (callee, first) -> new Passing();
        SavedFrames saved = new SavedFrames(main.code.machine);
        Coroutine coroutine = lua.newCoroutine(main);
        List<String> results = new ArrayList<>();
        while (!coroutine.isDead()) {
            if (met != null) {
                coroutine.stack.forEachFrame(
                        frame -> met.add(nameOf(frame.getClass().getName())));
                coroutine.restore(coroutine.stack.frames().stream()
                        .map(frame -> rebuilt(frame, saved, main))
                        .toList());
            }
            results.add(
                    coroutine.resume(LuaValue.valueOf(results.size())).arg1().tojstring());
        }
        return results;
    }

    private static final class Passing implements ErrorBoundaries.Crossing {
        @Override
        public boolean runs() {
            return true;
        }

        @Override
        public void leave() {}

        @Override
        public void fail(LuaException error) {
            throw error;
        }
    }

    private static Continuation rebuilt(Continuation frame, SavedFrames saved, Closure main) {
        if (!(frame instanceof CallFrame call)) {
            return saved.rebuild(frame.kind(), frame.values(), main.code.environment);
        }
        Varargs rest = SavedFrames.varargs(call);
        return saved.rebuild(
                call.closure,
                saved.pointAt(call.closure, saved.pointOf(call).position()),
                List.of(saved.registers(call)),
                IntStream.rangeClosed(1, rest.narg()).mapToObj(rest::arg).toList());
    }

    private static LuaValue run(Lua lua, String source) {
        return lua.newEnvironment(line -> {}).load(source.getBytes(UTF_8), "test");
    }

    private static Set<String> subclassesOf(Class<?> type) {
        return RUNTIME.get(type).getAllSubclasses().stream()
                .map(JavaClass::getName)
                .map(SavedFramesTest::nameOf)
                .collect(Collectors.toCollection(TreeSet::new));
    }

    private static String nameOf(String className) {
        return className.substring(className.lastIndexOf('.') + 1);
    }
}
