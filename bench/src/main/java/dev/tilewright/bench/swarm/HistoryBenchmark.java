package dev.tilewright.bench.swarm;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.game.internal.history.History;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/** What it costs to keep a play's history, and to seek in it. */
public final class HistoryBenchmark implements Benchmark {
    private static final int TICKS_OF_A_ROUND = 600;
    private static final int SEEKS = 200;
    private static final List<String> ACTIONS = List.of("left", "right", "up", "down", "action");

    @Override
    public List<Table> run(Path scratch) throws IOException {
        return List.of(keeping(scratch), seeking());
    }

    private static Table keeping(Path scratch) throws IOException {
        Play plain = new Play(new Swarm(1000).start(scratch.resolve("plain"), true, 0, "0.2"));
        Play kept = new Play(new Swarm(1000).start(scratch.resolve("kept"), true, 0, "0.2"));
        History history = kept.history();
        double[] millis = Stopwatch.race(10, 21, () -> plain.run(TICKS_OF_A_ROUND), () -> kept.run(TICKS_OF_A_ROUND));
        return new Table(
                        "Keeping history",
                        "The swarm of 1,000 in Lua, for five minutes. The median of the mean tick of ten seconds.",
                        "Without history",
                        "With",
                        "Times as long",
                        "Memory, by its own estimate")
                .row(
                        Table.figure(millis[0] / TICKS_OF_A_ROUND, " ms"),
                        Table.figure(millis[1] / TICKS_OF_A_ROUND, " ms"),
                        Table.figure(millis[1] / millis[0], ""),
                        Table.figure(history.bytes() / 1e6, " MB"));
    }

    private static Table seeking() {
        Play play = new Play(Game.in(Path.of("")).output(line -> {}).start());
        History history = play.history();
        Random random = new Random(1);
        while (play.ticks() < 6 * 60 * 60) {
            play.game().controls().set(ACTIONS.get(random.nextInt(ACTIONS.size())), random.nextInt(2));
            play.run(10);
        }
        double[] millis = new double[SEEKS];
        for (int i = 0; i < SEEKS; i++) {
            long tick = random.nextLong(history.oldest(), history.newest());
            long start = System.nanoTime();
            history.seek(tick);
            millis[i] = (System.nanoTime() - start) / 1e6;
        }
        Arrays.sort(millis);
        return new Table(
                        "Seeking",
                        "Emberwood after six minutes of random input, going to " + SEEKS + " random ticks.",
                        "Reaches back",
                        "Median",
                        "Slowest",
                        "Memory")
                .row(
                        Table.figure((history.newest() - history.oldest()) / 60.0, " s"),
                        Table.figure(millis[SEEKS / 2], " ms"),
                        Table.figure(millis[SEEKS - 1], " ms"),
                        Table.figure(history.bytes() / 1e6, " MB"));
    }
}
