package dev.tilewright.bench.maps;

import static dev.tilewright.bench.Table.figure;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Jvm;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.game.Game;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.Simulation;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.locks.LockSupport;

/** A walk across a large seamless world in a small heap. */
public final class SeamlessBenchmark implements Benchmark {
    private static final int MAPS = 32;
    private static final int SIDE = 128 * 16;
    private static final int PIXELS_A_TICK = 8;
    private static final int TICKS_OF_A_VISIT = 10;

    @Override
    public List<Table> run(Path scratch) throws IOException, InterruptedException {
        MapFiles files = new MapFiles(scratch, "seamless = true, start = 'assets/0_0.tmx'");
        files.write("scripts/entities/hero.lua", "return entity { persistent = true }");
        files.write("assets/0_0.tmx", MapFiles.map(128, 4, 200));
        for (int i = 1; i < MAPS * MAPS; i++) {
            Files.copy(
                    scratch.resolve("assets/0_0.tmx"), scratch.resolve("assets/" + i % MAPS + "_" + i / MAPS + ".tmx"));
        }
        files.write(
                "assets/all.world",
                "{\"type\":\"world\",\"patterns\":[{\"regexp\":\"(\\\\d+)_(\\\\d+)\\\\.tmx\",\"multiplierX\":" + SIDE
                        + ",\"multiplierY\":" + SIDE + "}]}");
        List<String> command = new ArrayList<>(Jvm.command(SeamlessBenchmark.class, scratch.toString()));
        command.add(1, "-Xmx256m");
        Process walk = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String[] figures = new String(walk.getInputStream().readAllBytes(), StandardCharsets.UTF_8).split("\n");
        if (walk.waitFor() != 0) {
            throw new IllegalStateException("the walk has failed");
        }
        Table table = new Table(
                "A seamless world",
                "32×32 maps, each of 128×128×4 cells with 200 moving Lua entities, under `-Xmx256m` and with no window. The hero"
                        + " walks from corner to corner and back, and then visits every map. A tick's time is the processor time"
                        + " of the game's thread, after the first three maps.",
                "What",
                "Figure");
        Arrays.stream(figures).forEach(row -> table.row(row.split("\t")));
        return List.of(table);
    }

    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[0]);
        Game game = Game.in(folder).start();
        Entity hero = game.world().spawn("hero");
        game.world().camera().follow(hero);
        walk(game, hero);
        long bytes = heapInUse();
        int maps = Simulation.of(game.world()).maps.all().size();
        for (int map = 0; map < MAPS * MAPS; map++) {
            hero.teleport((map % MAPS + 0.5) * SIDE, (Math.floorDiv(map, MAPS) + 0.5) * SIDE);
            for (int tick = 0; tick < TICKS_OF_A_VISIT; tick++) {
                game.tick();
            }
        }
        MapFiles.checkSound(game);
        System.out.println("Heap after the walk, with " + maps + " maps visited\t" + figure(bytes / 1e6, " MB"));
        System.out.println("Heap with all maps visited\t" + figure(heapInUse() / 1e6, " MB"));
        System.out.println("Growth for each map, all of whose entities have moved\t"
                + figure((heapInUse() - bytes) / 1e3 / (MAPS * MAPS - maps), " kB"));

        Path save = folder.resolve("all.save");
        long start = System.nanoTime();
        game.save(save);
        long saved = System.nanoTime();
        if (!Game.in(folder).load(save).hash().equals(game.hash())) {
            throw new IllegalStateException("the loaded game is another");
        }
        System.out.println("Its save\t" + figure(Files.size(save) / 1e6, " MB") + ", written in "
                + figure((saved - start) / 1e6, " ms") + " and loaded in "
                + figure((System.nanoTime() - saved) / 1e6, " ms"));
    }

    private static void walk(Game game, Entity hero) {
        int warmUp = 3 * SIDE / PIXELS_A_TICK;
        int oneWay = MAPS * SIDE / PIXELS_A_TICK - 1;
        double[] millis = new double[2 * oneWay - warmUp];
        for (int tick = 0; tick < 2 * oneWay; tick++) {
            double along = (double) PIXELS_A_TICK * Math.min(tick, 2 * oneWay - tick);
            hero.teleport(along, along);
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            game.tick();
            millis[Math.max(0, tick - warmUp)] =
                    (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
            // A real frame leaves the reading thread far more time than this.
            LockSupport.parkNanos(1_000_000);
        }
        double median = Stopwatch.median(millis);
        System.out.println("Median tick\t" + figure(median, " ms"));
        System.out.println("Slowest tick\t" + figure(Arrays.stream(millis).max().orElseThrow(), " ms"));
        System.out.println("Ticks over 4 ms more than the median\t"
                + Arrays.stream(millis).filter(each -> each > median + 4).count() + " of " + figure(millis.length, ""));
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
