package dev.tilewright.bench.lua;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Table;
import dev.tilewright.bench.lua.Race.Workload;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Single operations at which a Lua on the JVM is prone to be slow. */
public final class CliffBenchmark implements Benchmark {
    private static final List<Workload> WORKLOADS = List.of(
            new Workload("angles", "`atan2` and `acos`"),
            new Workload("digits", "`%.17g`"),
            new Workload("find", "plain `find` in a long text"),
            new Workload("loads", "many small `load`s"),
            new Workload("offset", "a list that starts at 2"),
            new Workload("paths", "string keys of 32 bytes or more"),
            new Workload("powers", "fractional `^`"),
            new Workload("recursion", "5,000 calls deep"),
            new Workload("tails", "`s = s:sub(6)`"),
            new Workload("vacancies", "a field set to nil and back"),
            new Workload("weak", "a cache with weak keys"));

    @Override
    public List<Table> run(Path scratch) throws IOException, InterruptedException {
        return List.of(new Race(scratch, 2.5)
                .withOwn("cliffs/", WORKLOADS)
                .run(
                        "Lua's performance cliffs",
                        "These workloads are our own.",
                        WORKLOADS,
                        List.of(Race.LUA, Race.LUAJIT)));
    }
}
