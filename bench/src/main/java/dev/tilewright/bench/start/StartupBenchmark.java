package dev.tilewright.bench.start;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Times whole commands on the sample game, from the root of the checkout. */
public final class StartupBenchmark implements Benchmark {
    private static final int ROUNDS = 11;
    private static final List<String> LAUNCHER = List.of("./tilewright");
    private static final List<String> PLAIN = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-jar",
            "desktop/target/tilewright.jar");

    @Override
    public List<Table> run(Path scratch) {
        Table table = new Table(
                "Start-up",
                "The median of " + ROUNDS
                        + " whole runs on the sample game, once built. `run --ticks 0` opens the window,"
                        + " draws one frame and closes it. The launcher shares classes between starts, and a plain"
                        + " `java -jar` does not.",
                "Command",
                "`./tilewright`",
                "`java -jar`");
        for (String command : List.of("--version", "simulate --ticks 1", "run --ticks 0")) {
            double[] millis = Stopwatch.race(
                    1, ROUNDS, () -> run(LAUNCHER, command, scratch), () -> run(PLAIN, command, scratch));
            table.row("`" + command + "`", Table.figure(millis[0], " ms"), Table.figure(millis[1], " ms"));
        }
        return List.of(table);
    }

    private static void run(List<String> program, String arguments, Path scratch) {
        List<String> command = new ArrayList<>(program);
        command.addAll(List.of(arguments.split(" ")));
        if (arguments.startsWith("run")) {
            // With the game named, the lack of a window is a failure.
            command.add(".");
        }
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("TILEWRIGHT_DATA", scratch.toString());
        try {
            if (builder.start().onExit().join().exitValue() != 0) {
                throw new IllegalStateException(command + " failed");
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
