package dev.tilewright.bench.draw;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.graphics.OrthographicCamera;
import com.badlogic.gdx.maps.tiled.TmxMapLoader;
import com.badlogic.gdx.maps.tiled.renderers.OrthogonalTiledMapRenderer;
import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.files.GameFiles;
import dev.tilewright.problem.Problems;
import dev.tilewright.render.context.RenderContext;
import dev.tilewright.render.gl.QuadBatch;
import dev.tilewright.render.gl.Viewport;
import dev.tilewright.render.map.FileContents;
import dev.tilewright.render.map.MapView;
import dev.tilewright.tiled.MapReader;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntConsumer;

/** The CPU time to submit a full-HD frame of tile layers, beside libGDX's renderer. It needs a display. */
public final class TileFrameBenchmark implements Benchmark {
    private static final int WIDTH = 1920;
    private static final int HEIGHT = 1080;
    private static final Viewport VIEWPORT = new Viewport(0, 0, WIDTH, HEIGHT);

    /** The camera goes to and fro along a diagonal, by 4 pixels a frame each way. */
    private static final int SPEED = 4;

    private static final int FRAMES_PER_TRIP = 300;
    private static final int REAL_FRAMES = 40;

    @Override
    public List<Table> run(Path scratch) {
        Table table = new Table(
                "Drawing tiles",
                "Mean CPU time to submit a 1920×1080 frame of four full layers of 16 px tiles. The moving camera goes"
                        + " 4 px a frame in x and y. With the real driver, the wait for the frame to finish is left out"
                        + " unless the row says otherwise.",
                "Frame",
                "Tilewright",
                "OrthogonalTiledMapRenderer",
                "Times as fast");
        HiddenWindow.run(WIDTH, HEIGHT, () -> measure(scratch, table));
        return List.of(table);
    }

    private static void measure(Path scratch, Table table) {
        Path small = Maps.write(scratch.resolve("small.tmx"), 192, 120, 4, "");
        Path large = Maps.write(scratch.resolve("large.tmx"), 1920, 1200, 4, "");
        RenderContext context = new RenderContext(new Problems(), false, null);
        IntConsumer ours = ours(context, small);
        IntConsumer oursOnLarge = ours(context, large);
        IntConsumer theirs = theirs(small);
        oursOnLarge.accept(0);

        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double[][] submitted = new double[2][REAL_FRAMES];
        double[][] finished = new double[2][REAL_FRAMES];
        for (int frame = -10; frame < REAL_FRAMES; frame++) {
            for (int who = 0; who < 2; who++) {
                long start = System.nanoTime();
                long startOfCpu = threads.getCurrentThreadCpuTime();
                (who == 0 ? ours : theirs).accept((frame + 10) * SPEED);
                submitted[who][Math.max(0, frame)] = (threads.getCurrentThreadCpuTime() - startOfCpu) / 1e6;
                Gdx.gl20.glFinish();
                finished[who][Math.max(0, frame)] = (System.nanoTime() - start) / 1e6;
            }
        }
        new NoOpGl().run(() -> {
            // Apart, since our frames are so short that they need many more rounds to warm up.
            double[] our =
                    perFrame(Stopwatch.race(100, 101, trip(ours, 0), trip(ours, SPEED), trip(oursOnLarge, SPEED)));
            double[] their = perFrame(Stopwatch.race(3, 5, trip(theirs, 0), trip(theirs, SPEED)));
            compare(table, "No-op GL, still camera", our[0], their[0]);
            compare(table, "No-op GL, moving camera", our[1], their[1]);
            table.row("The same on a map 100 times larger", Table.figure(our[2], " ms"), "", "");
            table.row("Allocated, moving camera", bytesPerFrame(ours), bytesPerFrame(theirs), "");
        });
        compare(table, "Real driver, moving camera", mean(submitted[0]), mean(submitted[1]));
        compare(table, "Real driver, until finished", mean(finished[0]), mean(finished[1]));
    }

    private static IntConsumer ours(RenderContext context, Path file) {
        MapReader reader = new MapReader(GameFiles.around(file.resolveSibling("")), new Problems());
        MapView view = new MapView(context, reader.read(file.getFileName().toString()), new FileContents());
        QuadBatch batch = context.batch();
        return shift -> {
            batch.begin(VIEWPORT);
            batch.setView(shift, shift, 1);
            view.draw(0, true);
            batch.end();
        };
    }

    private static IntConsumer theirs(Path file) {
        OrthogonalTiledMapRenderer renderer =
                new OrthogonalTiledMapRenderer(new TmxMapLoader(Gdx.files::absolute).load(file.toString()));
        OrthographicCamera camera = new OrthographicCamera(WIDTH, HEIGHT);
        return shift -> {
            camera.position.set(WIDTH / 2f + shift, HEIGHT / 2f + shift, 0);
            camera.update();
            renderer.setView(camera);
            renderer.render();
        };
    }

    private static Runnable trip(IntConsumer drawing, int speed) {
        return () -> {
            for (int frame = 0; frame < FRAMES_PER_TRIP; frame++) {
                drawing.accept(Math.min(frame, FRAMES_PER_TRIP - frame) * speed);
            }
        };
    }

    private static double[] perFrame(double[] trips) {
        return Arrays.stream(trips).map(millis -> millis / FRAMES_PER_TRIP).toArray();
    }

    private static String bytesPerFrame(IntConsumer drawing) {
        return Table.figure(Stopwatch.bytesPerRun(1, trip(drawing, SPEED)) / FRAMES_PER_TRIP, " bytes");
    }

    private static double mean(double[] values) {
        return Arrays.stream(values).average().orElseThrow();
    }

    private static void compare(Table table, String frame, double ours, double theirs) {
        table.row(frame, Table.figure(ours, " ms"), Table.figure(theirs, " ms"), Table.figure(theirs / ours, "×"));
    }
}
