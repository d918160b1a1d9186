package dev.tilewright.bench.swarm;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.game.Game;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The time of a tick with many entities that move, collide and are animated. */
public final class SwarmBenchmark implements Benchmark {
    private static final int TICKS = 10;

    @Override
    public List<Table> run(Path scratch) throws IOException {
        Swarm swarm = new Swarm(10_000);
        Game lua = swarm.start(scratch.resolve("lua"), true, 0);
        Game java = swarm.start(scratch.resolve("java"), false, 0);
        Game scenic = swarm.start(scratch.resolve("scenic"), true, 100_000);
        Game small = new Swarm(1000).start(scratch.resolve("small"), true, 0);
        Game large = new Swarm(100_000).start(scratch.resolve("large"), true, 0);
        Game few = new Swarm(100).start(scratch.resolve("few"), true, 0);
        Game fewScenic = new Swarm(100).start(scratch.resolve("few-scenic"), true, 100_000);
        double[] millis = Stopwatch.race(80, 41, ticks(lua), ticks(java), ticks(scenic), ticks(small));
        double[] sparse = Stopwatch.race(500, 501, ticks(few), ticks(fewScenic));
        double[] scaled = Stopwatch.race(12, 11, ticks(lua), ticks(large), ticks(java));
        if (Swarm.bumps(lua) != Swarm.bumps(java) || Swarm.bumps(large) == 0) {
            throw new IllegalStateException("the Lua and the Java swarm have not played the same game");
        }
        return List.of(new Table(
                        "A swarm",
                        "Median time of a tick on one core. Each entity is animated, calls move among walls, and turns"
                                + " when it touches another. The Lua and the Java swarm play exactly the same game."
                                + " The scenery lies beside the swarm and is never visited, but each entity with `touch`"
                                + " then looks in one more index. What Lua allocates is made once for each entity,"
                                + " at its first hit on a wall. The largest swarm outgrows the processor's cache.",
                        "Entities",
                        "Tick",
                        "Compared",
                        "Allocated in a tick")
                .row("10,000 in Lua", tick(millis[0]), share(millis[0]), bytes(lua))
                .row("10,000 in Java", tick(millis[1]), "Lua takes " + times(millis[0] / millis[1]), bytes(java))
                .row(
                        "10,000 in Lua, and 100,000 scenery objects",
                        tick(millis[2]),
                        times(millis[2] / millis[0]) + " as much as without",
                        bytes(scenic))
                .row("100 in Lua", tick(sparse[0]), "", bytes(few))
                .row(
                        "100 in Lua, and 100,000 scenery objects",
                        tick(sparse[1]),
                        times(sparse[1] / sparse[0]) + " as much as without",
                        bytes(fewScenic))
                .row("1,000 in Lua", tick(millis[3]), "10,000 take " + times(millis[0] / millis[3]), bytes(small))
                .row(
                        "100,000 in Lua",
                        tick(scaled[1]),
                        times(scaled[1] / scaled[0]) + " as much as 10,000",
                        bytes(large)));
    }

    private static Runnable ticks(Game game) {
        return () -> {
            for (int i = 0; i < TICKS; i++) {
                game.tick();
            }
        };
    }

    private static String tick(double millis) {
        return Table.figure(millis / TICKS, " ms");
    }

    private static String share(double millis) {
        return Table.figure(millis / TICKS * 6, "% of a 60 Hz frame");
    }

    private static String times(double ratio) {
        return Table.figure(ratio, "×");
    }

    private static String bytes(Game game) {
        return Table.figure(Stopwatch.bytesPerRun(30, game::tick), " bytes");
    }
}
