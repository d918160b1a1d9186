package dev.tilewright.bench.lua;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Table;
import dev.tilewright.bench.lua.Race.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Our own workloads. Each is a script beside this class that returns a round. */
public final class LuaBenchmark implements Benchmark {
    private static final List<Workload> WORKLOADS = List.of(
            new Workload("bestiary", "many classes at one call site"),
            new Workload("buckets", "sparse keys, sets, `pairs`"),
            new Workload("caves", "nested arrays"),
            new Workload("depths", "sorting"),
            new Workload("dialogue", "building strings, patterns"),
            new Workload("journal", "string keys, `table.concat`"),
            new Workload("queues", "queues"),
            new Workload("rules", "`pcall` and errors"),
            new Workload("scenes", "coroutines"),
            new Workload("search", "recursion, globals"),
            new Workload("signals", "varargs"),
            new Workload("sparks", "trigonometry, wide tables"),
            new Workload("tweens", "closures"),
            new Workload("vectors", "short-lived vector tables"));

    @Override
    public List<Table> run(Path scratch) throws IOException, InterruptedException {
        return List.of(new Race(scratch, 2.5)
                .withOwn("", WORKLOADS)
                .run(
                        "Lua beside other Luas",
                        "These workloads are our own, and the runtime was tuned on them.",
                        WORKLOADS,
                        List.of(Race.LUA, Race.LUAJIT, Race.LUAJ)));
    }
}
