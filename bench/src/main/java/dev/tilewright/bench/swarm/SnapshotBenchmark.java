package dev.tilewright.bench.swarm;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.game.Game;
import dev.tilewright.game.Snapshot;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** Snapshots and the hash of the swarm, in ticks' time. */
public final class SnapshotBenchmark implements Benchmark {
    private static final int FEW = 10_000;
    private static final int TICKS_BACK = 3;

    /** The milliseconds of a tick, a snapshot, a restore, the tick after that and a hash, and a snapshot's megabytes. */
    private record Figures(
            double tick, double snapshot, double restore, double nextTick, double hash, double megabytes) {}

    @Override
    public List<Table> run(Path scratch) throws IOException {
        Figures few = measure(new Swarm(FEW), scratch.resolve("few"), 150, 61);
        Figures many = measure(new Swarm(10 * FEW), scratch.resolve("many"), 10, 11);
        return List.of(new Table(
                        "Snapshots",
                        "The swarm in Lua, going back " + TICKS_BACK
                                + " ticks after every tick. Medians; in brackets, as so many plain ticks of the same run.",
                        "Entities",
                        "Tick",
                        "Snapshot",
                        "Restore",
                        "First tick after it",
                        "Hash",
                        "A snapshot's memory")
                .row(row(FEW, few))
                .row(row(10 * FEW, many))
                .row(
                        "times as much",
                        times(many.tick, few.tick),
                        times(many.snapshot, few.snapshot),
                        times(many.restore, few.restore),
                        times(many.nextTick, few.nextTick),
                        times(many.hash, few.hash),
                        times(many.megabytes, few.megabytes)));
    }

    private static Figures measure(Swarm swarm, Path folder, int warmUps, int rounds) throws IOException {
        Game game = swarm.start(folder, true, 0, "0.2");
        for (int tick = 0; tick < 2 * warmUps; tick++) {
            game.tick();
        }
        Snapshot[] held = {game.snapshot()};
        String[] hashes = {""};
        Runnable ticks = () -> IntStream.range(1, TICKS_BACK).forEach(tick -> game.tick());
        double[] millis = Stopwatch.race(
                warmUps,
                rounds,
                () -> held[0] = game.snapshot(),
                game::tick,
                ticks,
                () -> hashes[0] = game.hash(),
                () -> game.restore(held[0]),
                game::tick,
                ticks,
                () -> {
                    if (!game.hash().equals(hashes[0])) {
                        throw new IllegalStateException("the ticks have gone another way after a restore");
                    }
                });
        double megabytes = Stopwatch.bytesPerRun(3, game::snapshot) / 1e6;
        return new Figures(millis[2] / (TICKS_BACK - 1), millis[0], millis[4], millis[5], millis[3], megabytes);
    }

    private static String[] row(int count, Figures figures) {
        return new String[] {
            Table.figure(count, ""),
            Table.figure(figures.tick, " ms"),
            time(figures.snapshot, figures),
            time(figures.restore, figures),
            time(figures.nextTick, figures),
            time(figures.hash, figures),
            Table.figure(figures.megabytes, " MB")
        };
    }

    private static String time(double millis, Figures figures) {
        return Table.figure(millis, " ms") + " (" + times(millis, figures.tick) + ")";
    }

    private static String times(double one, double other) {
        return Table.figure(one / other, "");
    }
}
