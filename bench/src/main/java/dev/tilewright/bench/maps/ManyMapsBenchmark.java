package dev.tilewright.bench.maps;

import static dev.tilewright.bench.Table.figure;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.game.Game;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** What awake and sleeping maps add to a tick. */
public final class ManyMapsBenchmark implements Benchmark {
    private static final int TICKS = 10;

    @Override
    public List<Table> run(Path scratch) throws IOException {
        MapFiles one = new MapFiles(scratch.resolve("one"), "");
        one.write("assets/start.tmx", MapFiles.map(200, 2, 10_000));
        MapFiles ten = new MapFiles(scratch.resolve("ten"), "start = 'assets/0.tmx'");
        for (int i = 0; i < 10; i++) {
            ten.write("assets/" + i + ".tmx", MapFiles.map(63, 2, 1000));
        }
        Game together = Game.in(one.folder).start();
        Game apart = Game.in(ten.folder).start();
        IntStream.range(0, 10)
                .forEach(i -> apart.world().at("assets/" + i + ".tmx").setAwake(true));
        Game alone = Game.in(ten.folder).start();
        Game crowded = Game.in(ten.folder).start();
        for (int i = 0; i < 1000; i++) {
            crowded.world().create("sleeper/" + i, Map.of()).spawn("critter");
        }
        double[] awake = Stopwatch.race(80, 61, ticks(together), ticks(apart));
        double[] asleep = Stopwatch.race(200, 301, ticks(alone), ticks(crowded));
        List.of(together, apart, alone, crowded).forEach(MapFiles::checkSound);
        return List.of(new Table(
                        "Many maps",
                        "Median time of a tick, in turns. Each entity is a Lua script that moves among walls.",
                        "Game",
                        "Tick",
                        "Compared")
                .row("10,000 entities on one map", figure(awake[0] / TICKS, " ms"), "")
                .row("The same on ten awake maps", figure(awake[1] / TICKS, " ms"), figure(awake[1] / awake[0], "×"))
                .row("1,000 entities on one map", figure(asleep[0] / TICKS, " ms"), "")
                .row(
                        "The same beside 1,000 sleeping maps",
                        figure(asleep[1] / TICKS, " ms"),
                        figure(asleep[1] / asleep[0], "×")));
    }

    private static Runnable ticks(Game game) {
        return () -> IntStream.range(0, TICKS).forEach(i -> game.tick());
    }
}
