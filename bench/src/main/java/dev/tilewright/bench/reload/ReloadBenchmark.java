package dev.tilewright.bench.reload;

import com.badlogic.gdx.Gdx;
import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.bench.reload.Workpiece.Part;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.shell.Shell;
import dev.tilewright.gdx.internal.workshop.HotReloadFeature;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.locks.LockSupport;

/** The time from saving a file to the end of the first frame that shows the edit. It needs a display. */
public final class ReloadBenchmark implements Benchmark {
    private static final int ROUNDS = 9;
    private static final long FRAME_NANOS = 1_000_000_000 / 60;
    private static final long PATIENCE_NANOS = 60_000_000_000L;

    private int number;

    private interface Saving {
        void save(Path file, byte[] bytes) throws IOException;
    }

    @Override
    public List<Table> run(Path scratch) throws IOException {
        Workpiece.write(scratch);
        Table table = new Table(
                "Live editing",
                String.format(
                        Locale.ROOT,
                        "From the end of a save to the end of the first frame that shows it, at 60 frames a second, in a"
                                + " game of %d scripts with %,d entities on a map of %d by %d cells. Each file is saved"
                                + " %d times, with no warm-up.",
                        Workpiece.SCRIPTS,
                        Workpiece.OBJECTS,
                        Workpiece.SIDE,
                        Workpiece.SIDE,
                        ROUNDS),
                "File",
                "Median",
                "Slowest",
                "Processor time of the frame that reloads");
        Shell shell = new Shell(new Play(Game.in(scratch).start()), scratch.resolve("data"));
        shell.setTitleScreen(false);
        HiddenWindow.run(Workpiece.VIEW, Workpiece.VIEW, () -> {
            shell.add(new HotReloadFeature(shell));
            Part script = Workpiece.parts().get(0);
            measure(table, shell, script, "", Files::write);
            measure(table, shell, script, ", saved by rename", ReloadBenchmark::byRename);
            measure(table, shell, script, ", saved in two pieces 20 ms apart", ReloadBenchmark::inPieces);
            Workpiece.parts().stream().skip(1).forEach(part -> measure(table, shell, part, "", Files::write));
            shell.dispose();
        });
        return List.of(table);
    }

    private void measure(Table table, Shell shell, Part part, String manner, Saving saving) {
        double[] millis = new double[ROUNDS];
        double[] stalls = new double[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            // Saves fall at different moments between two looks of the watch.
            for (int i = 0; i < 10 + round; i++) {
                frame(shell, System.nanoTime() + FRAME_NANOS);
            }
            try {
                saving.save(
                        shell.game().setup().folder().resolve(part.path()),
                        part.bytes().apply(++number));
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
            long start = System.nanoTime();
            for (long due = start; part.shown().applyAsInt(shell.game()) != number; ) {
                due = Math.max(due + FRAME_NANOS, System.nanoTime());
                stalls[round] = Math.max(stalls[round], frame(shell, due));
                if (due - start > PATIENCE_NANOS || shell.game().problems().size() > 0) {
                    throw new IllegalStateException(part.name() + " has not arrived: "
                            + shell.game().problems().all());
                }
            }
            millis[round] = (System.nanoTime() - start) / 1e6;
        }
        double slowest = Arrays.stream(millis).max().orElseThrow();
        table.row(
                part.name() + manner,
                Table.figure(Stopwatch.median(millis), " ms"),
                Table.figure(slowest, " ms"),
                Table.figure(Stopwatch.median(stalls), " ms"));
    }

    /** Returns the milliseconds that this thread has worked. */
    private static double frame(Shell shell, long due) {
        LockSupport.parkNanos(due - System.nanoTime());
        long before = ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        shell.frame(1.0 / 60);
        Gdx.gl20.glFinish();
        return (ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime() - before) / 1e6;
    }

    private static void byRename(Path file, byte[] bytes) throws IOException {
        Path draft = Files.write(file.resolveSibling("draft.tmp"), bytes);
        Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    }

    private static void inPieces(Path file, byte[] bytes) throws IOException {
        Files.write(file, Arrays.copyOf(bytes, bytes.length / 2));
        LockSupport.parkNanos(20_000_000);
        Files.write(file, Arrays.copyOfRange(bytes, bytes.length / 2, bytes.length), StandardOpenOption.APPEND);
    }
}
