package dev.tilewright.lua.differential;

import static org.assertj.core.api.Assertions.assertThat;

import dev.tilewright.lua.Lua.Tier;
import dev.tilewright.lua.LuaException;
import dev.tilewright.lua.interpreter.CallFrame;
import dev.tilewright.lua.vm.CallTrace;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.Safepoint;
import dev.tilewright.lua.vm.Tracer;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A debugger that stops anywhere, and a profiler, change nothing that a script prints or is charged. */
class TracingTest {
    private static final long BUDGET = 5_000_000_000L;

    static Stream<String> scripts() {
        return Stream.concat(Stream.of("errors", "hot"), Effort.seeds(3).mapToObj(Long::toString));
    }

    @ParameterizedTest
    @MethodSource("scripts")
    void tracedCodeDoesAndCountsTheSame(String name) {
        String source = name.matches("-?\\d+")
                ? ProgramGenerator.PRELUDE + ProgramGenerator.body(Long.parseLong(name))
                : Resources.text("conformance/common.lua") + Resources.text("conformance/" + name + ".lua");
        CallTrace trace = new CallTrace();
        Stopper stopper = new Stopper(trace);
        trace.tracer = stopper;
        trace.notesLines = name.length() % 2 == 1;

        OurLua expected = OurLua.run(Tier.INTERPRETER, source, BUDGET);
        OurLua actual = OurLua.run(Tier.EAGER, source, BUDGET, trace);

        assertThat(actual.outcome().differencesFrom(expected.outcome())).isEmpty();
        assertThat(actual.work()).isEqualTo(expected.work());
        assertThat(actual.allocated()).isEqualTo(expected.allocated());
        assertThat(stopper.stops).isPositive();
        assertThat(trace.top.below).isNull();
    }

    /** Traces some functions always and the others for a while, as breakpoints and stepping do. */
    private static final class Stopper implements Tracer {
        private final Random random = new Random(1);
        private final CallTrace trace;
        private int stops;

        Stopper(CallTrace trace) {
            this.trace = trace;
        }

        @Override
        public void meet(Code code) {
            code.traced = code.prototype.linedefined == 0 || random.nextInt(5) == 0;
        }

        @Override
        public Safepoint step(CallFrame frame, int previous) {
            if (random.nextInt(30) > 0) {
                return null;
            }
            stops++;
            trace.tracesAll = random.nextInt(4) == 0;
            trace.retrace();
            return Safepoint.SPILL;
        }

        @Override
        public void call() {}

        @Override
        public void unwind(CallFrame frame, LuaException error) {}

        @Override
        public void fail(LuaException error) {}
    }
}
