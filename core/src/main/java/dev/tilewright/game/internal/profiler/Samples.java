package dev.tilewright.game.internal.profiler;

import dev.tilewright.lua.Strings;
import dev.tilewright.lua.vm.Code;
import dev.tilewright.lua.vm.FunctionNames;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;

/** The time that was spent in each stack of calls. What the engine does for a line counts as that line's. */
public final class Samples {
    /** Stands for the time in which no Lua was running. */
    static final String ENGINE = "(engine)";

    private final Map<Sample, Long> nanos = new HashMap<>();

    /** The calls, the outermost first, and the line of the innermost. */
    private record Sample(List<Code> calls, int line) {
        Code innermost() {
            return calls.get(calls.size() - 1);
        }

        String place() {
            return Strings.text(innermost().prototype.source) + ":" + line;
        }
    }

    /** A function or a line, and the time that was spent in it, without the Lua that it called. */
    public record HotSpot(String name, String file, int line, double millis) {}

    void add(List<Code> calls, int line, long time) {
        nanos.merge(new Sample(calls, line), time, Long::sum);
    }

    /** The slowest first, each at the line that defines it. */
    public List<HotSpot> functions() {
        return sum(sample -> sample.innermost().prototype.linedefined);
    }

    /** The slowest first, each with the name of its function. */
    public List<HotSpot> lines() {
        return sum(Sample::line);
    }

    /** The microseconds of each stack, by the names of its frames. The last of those is the line. */
    Map<List<String>, Long> stacks() {
        Map<Code, String> names = new HashMap<>();
        Map<List<String>, Long> stacks = new TreeMap<>(Comparator.comparing(stack -> String.join("\n", stack)));
        nanos.forEach((sample, time) -> {
            List<String> stack = new ArrayList<>();
            sample.calls.forEach(code -> stack.add(names.computeIfAbsent(code, Samples::nameOf)));
            stack.add(stack.isEmpty() ? ENGINE : sample.place());
            stacks.merge(stack, time / 1000, Long::sum);
        });
        return stacks;
    }

    private static String nameOf(Code code) {
        return FunctionNames.of(code) + " (" + Strings.text(code.prototype.source) + ":" + code.prototype.linedefined
                + ")";
    }

    private List<HotSpot> sum(ToIntFunction<Sample> lineOf) {
        Map<HotSpot, Long> sums = new HashMap<>();
        nanos.forEach((sample, time) -> {
            if (!sample.calls.isEmpty()) {
                Code code = sample.innermost();
                String file = Strings.text(code.prototype.source);
                sums.merge(new HotSpot(FunctionNames.of(code), file, lineOf.applyAsInt(sample), 0), time, Long::sum);
            }
        });
        List<HotSpot> spots = new ArrayList<>();
        sums.forEach((spot, time) -> spots.add(new HotSpot(spot.name, spot.file, spot.line, time / 1e6)));
        spots.sort(Comparator.comparingDouble(HotSpot::millis).reversed());
        return spots;
    }
}
