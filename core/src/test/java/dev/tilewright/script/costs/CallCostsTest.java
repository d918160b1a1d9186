package dev.tilewright.script.costs;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.script.definitions.ExposedClasses;
import dev.tilewright.world.Exposed;
import dev.tilewright.world.internal.types.Members;
import dev.tilewright.world.view.Canvas;
import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Every exposed member is charged by what it costs. Each case is played in a small game and a huge one, and its charge
 * must grow as its work does. The system property {@code tilewright.costs}, a class's simple name, plays that class alone.
 */
class CallCostsTest {
    private static final int SMALL = 4;
    private static final int HUGE = 1500;

    /** A step is a few nanoseconds, and a unit of work about one. */
    private static final int WORK_PER_STEP = 8;

    /** Growth below this is noise, or a logarithm. */
    private static final int SLACK = 1000;

    private static final WorkCounter ENGINE = new WorkCounter();

    @TempDir
    static Path folder;

    static Stream<Class<?>> classes() throws Exception {
        String only = System.getProperty("tilewright.costs", "");
        return ExposedClasses.in(Path.of("src/main/java")).stream()
                .filter(type -> only.isEmpty() || type.getSimpleName().equals(only));
    }

    @ParameterizedTest
    @MethodSource("classes")
    void everyMemberHasACase(Class<?> type) {
        CostCases cases = CostCases.of(type);
        assertThat(Stream.of(type.getDeclaredMethods())
                        .filter(method -> method.isAnnotationPresent(Exposed.class))
                        .filter(method -> method.getAnnotation(Exposed.class).field()
                                ? cases.object().isEmpty()
                                : !cases.calls(Members.nameOf(method)))
                        .map(Members::nameOf)
                        .distinct())
                .as("members with no case in script/costs/%s.txt, for which see probe.lua there", type.getSimpleName())
                .isEmpty();
    }

    @ParameterizedTest
    @MethodSource("classes")
    @Tag("slow")
    void chargesGrowWithWork(Class<?> type) throws Exception {
        // Drawing needs a window, so the desktop module plays those cases.
        if (type != Canvas.class) {
            CostCases cases = CostCases.of(type);
            List<String> undercharged = new ArrayList<>(undercharged(fields(type, cases.object())));
            for (String line : cases.lines()) {
                undercharged.addAll(undercharged(List.of(line)));
            }
            assertThat(undercharged).as("charge these through CostMeter.work").isEmpty();
        }
    }

    @Test
    void workThatNobodyPaysForIsNoticed() throws Exception {
        assertThat(undercharged(List.of("unpaid:work(n)"))).hasSize(1);
    }

    @Test
    void anEventCostsItsOwnListenersAlone() throws Exception {
        List<String> emit = List.of("self:on('rare', 'idle') ==> world:emit('rare')");
        assertThat(measure(HUGE, emit).get(0)[0])
                .isLessThan(measure(SMALL, emit).get(0)[0] + SLACK);
    }

    private static List<String> fields(Class<?> type, String object) {
        List<String> cases = new ArrayList<>();
        Members.of(type).fields().forEach((name, field) -> {
            Class<?> owner = (field.field() != null ? field.field() : field.getter()).getDeclaringClass();
            if (owner == type && !object.isEmpty()) {
                cases.add("local it = %s ==> local value = it['%s']".formatted(object, name)
                        + (field.writable() ? " if value ~= nil then it['%s'] = value end".formatted(name) : ""));
            }
        });
        return cases;
    }

    private static List<String> undercharged(List<String> cases) throws Exception {
        List<String> found = new ArrayList<>();
        List<long[]> small = cases.isEmpty() ? List.of() : measure(SMALL, cases);
        List<long[]> huge = cases.isEmpty() ? List.of() : measure(HUGE, cases);
        for (int i = 0; i < cases.size(); i++) {
            long work = huge.get(i)[0] - small.get(i)[0];
            long charge = huge.get(i)[1] - small.get(i)[1];
            if (work > WORK_PER_STEP * Math.max(0, charge) + SLACK) {
                found.add("%s: its work grows by %d, and its charge by %d".formatted(cases.get(i), work, charge));
            }
        }
        return found;
    }

    @SuppressWarnings("unchecked")
    private static List<long[]> measure(int n, List<String> cases) throws Exception {
        // A game looks there for its types.
        ClassLoader usual = Thread.currentThread().getContextClassLoader();
        Thread.currentThread().setContextClassLoader(ENGINE);
        try {
            return (List<long[]>) ENGINE.loadClass(CostProbe.class.getName())
                    .getMethod("measure", Path.class, int.class, List.class)
                    .invoke(null, folder, n, cases);
        } catch (InvocationTargetException e) {
            throw new AssertionError(cases.get(0) + " fails with n = " + n + ": " + e.getCause(), e.getCause());
        } finally {
            Thread.currentThread().setContextClassLoader(usual);
        }
    }
}
