package dev.tilewright.bench.load;

import static dev.tilewright.bench.Table.figure;

import com.badlogic.gdx.assets.loaders.resolvers.AbsoluteFileHandleResolver;
import com.badlogic.gdx.maps.tiled.TiledMap;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Problems;
import dev.tilewright.tiled.MapReader;
import dev.tilewright.tiled.TileMap;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.lang.management.MemoryMXBean;
import java.lang.ref.Reference;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Supplier;

/** Loads large maps with our reader and with libGDX's. */
public final class LoadBenchmark implements Benchmark {
    private static final int SIDE = 1000;
    private static final int CELLS = SIDE * SIDE * LargeMaps.LAYERS;
    private static final int OBJECTS = 20_000;

    @Override
    public List<Table> run(Path scratch) throws IOException {
        LargeMaps maps = new LargeMaps(scratch);
        Path csv = maps.tiles(SIDE, SIDE, false);
        Path zlib = maps.tiles(SIDE, SIDE, true);
        Path objects = maps.objects(OBJECTS);
        Table race = new Table(
                "Loading maps",
                "Median time from the file to the map in memory, by a new reader each time in a warm JVM, and the heap"
                        + " that the map then keeps. Every cell holds one of 256 tiles at random, and every object has"
                        + " four properties. TmxMapLoader's time includes loading one 256×256 texture.",
                "Map",
                "Tilewright",
                "TmxMapLoader",
                "Times as fast",
                "Tilewright keeps",
                "TmxMapLoader keeps");
        HiddenWindow.run(16, 16, () -> {
            compare(race, "1000×1000 tiles × 4 layers, CSV", csv, CELLS, " B a cell");
            compare(race, "1000×1000 tiles × 4 layers, zlib", zlib, CELLS, " B a cell");
            compare(race, "20,000 objects", objects, OBJECTS, " B an object");
        });
        Table growth = new Table(
                "Loading ten times as much",
                "Tilewright alone, on the same maps and on ones ten times their size.",
                "Map",
                "Time",
                "Times as long",
                "Heap kept",
                "Times as much");
        scale(growth, "40 million cells, CSV", csv, maps.tiles(SIDE, 10 * SIDE, false));
        scale(growth, "200,000 objects", objects, maps.objects(10 * OBJECTS));
        return List.of(race, growth);
    }

    private static void compare(Table table, String name, Path file, int count, String unit) {
        Stopwatch.race(10, 1, () -> ours(file));
        double[] millis = race(11, () -> ours(file), () -> theirs(file));
        table.row(
                name,
                figure(millis[0], " ms"),
                figure(millis[1], " ms"),
                figure(millis[1] / millis[0], "×"),
                figure(bytesKept(() -> ours(file)) / count, unit),
                figure(bytesKept(() -> theirs(file)) / count, unit));
    }

    private static void scale(Table table, String name, Path small, Path large) {
        // Ten small maps are kept in one go, so that both sides bear the collector's work on what they keep.
        double[] millis = race(5, () -> Arrays.setAll(new TileMap[10], i -> ours(small)), () -> ours(large));
        double kept = bytesKept(() -> ours(large));
        table.row(
                name,
                figure(millis[1], " ms"),
                figure(10 * millis[1] / millis[0], "×"),
                figure(kept / 1e6, " MB"),
                figure(kept / bytesKept(() -> ours(small)), "×"));
    }

    /** The median milliseconds of each load. Each starts on a clean heap, so that none pays for the other's garbage. */
    private static double[] race(int rounds, Runnable... loads) {
        double[][] millis = new double[loads.length][rounds];
        for (int round = -1; round < rounds; round++) {
            for (int i = 0; i < loads.length; i++) {
                ManagementFactory.getMemoryMXBean().gc();
                millis[i][Math.max(0, round)] = Stopwatch.race(0, 1, loads[i])[0];
            }
        }
        return Arrays.stream(millis).mapToDouble(Stopwatch::median).toArray();
    }

    private static TileMap ours(Path file) {
        GameFiles files = GameFiles.in(Objects.requireNonNull(file.getParent()));
        return new MapReader(files, new Problems()).read(file.getFileName().toString());
    }

    private static TiledMap theirs(Path file) {
        TiledMap map = new TmxMapLoader(new AbsoluteFileHandleResolver()).load(file.toString());
        map.dispose();
        return map;
    }

    private static double bytesKept(Supplier<Object> load) {
        long before = heapInUse();
        Object map = load.get();
        try {
            return (double) (heapInUse() - before);
        } finally {
            Reference.reachabilityFence(map);
        }
    }

    private static long heapInUse() {
        MemoryMXBean memory = ManagementFactory.getMemoryMXBean();
        // The serial collector leaves some garbage in place in three runs out of four.
        long least = Long.MAX_VALUE;
        for (int run = 0; run < 4; run++) {
            memory.gc();
            least = Math.min(least, memory.getHeapMemoryUsage().getUsed());
        }
        return least;
    }
}
