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
                "A walk from corner to corner of 32×32 maps, each of 128×128×4 cells with 200 moving Lua entities,"
                        + " under `-Xmx256m`. Processor time of the game's thread for a tick, with no window, after the first three maps.",
                "What",
                "Figure");
        Arrays.stream(figures).forEach(row -> table.row(row.split("\t")));
        return List.of(table);
    }

    public static void main(String[] arguments) {
        Game game = Game.in(Path.of(arguments[0])).start();
        Entity hero = game.world().spawn("hero");
        game.world().camera().follow(hero);
        int warmUp = 3 * SIDE / PIXELS_A_TICK;
        double[] millis = new double[MAPS * SIDE / PIXELS_A_TICK - warmUp];
        long bytes = 0;
        int maps = 0;
        for (int tick = -warmUp; tick < millis.length; tick++) {
            if (tick == millis.length / 2) {
                bytes = heapInUse();
                maps = Simulation.of(game.world()).maps.all().size();
            }
            hero.teleport((tick + warmUp) * (double) PIXELS_A_TICK, (tick + warmUp) * (double) PIXELS_A_TICK);
            long start = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
            game.tick();
            millis[Math.max(0, tick)] = (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - start) / 1e6;
            // A real frame leaves the reading thread far more time than this.
            LockSupport.parkNanos(1_000_000);
        }
        MapFiles.checkSound(game);
        int all = Simulation.of(game.world()).maps.all().size();
        double median = Stopwatch.median(millis);
        System.out.println("Median tick\t" + figure(median, " ms"));
        System.out.println("Slowest tick\t" + figure(Arrays.stream(millis).max().orElseThrow(), " ms"));
        System.out.println("Ticks over 4 ms more than the median\t"
                + Arrays.stream(millis).filter(each -> each > median + 4).count() + " of " + figure(millis.length, ""));
        System.out.println("Heap at the end, with " + all + " maps loaded\t" + figure(heapInUse() / 1e6, " MB"));
        System.out.println("Growth for each map in the second half, mostly its entities\t"
                + figure((heapInUse() - bytes) / 1e3 / (all - maps), " kB"));
        System.out.println("Maps awake at the end\t"
                + Simulation.of(game.world()).active.maps().size());
    }

    private static long heapInUse() {
        ManagementFactory.getMemoryMXBean().gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
