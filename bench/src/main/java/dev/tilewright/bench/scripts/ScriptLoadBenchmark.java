package dev.tilewright.bench.scripts;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Jvm;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.desktop.Main;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** What many scripts add to the start of a game, in a JVM that has done nothing else. */
public final class ScriptLoadBenchmark implements Benchmark {
    private static final int SCRIPTS = 200;
    private static final int ROUNDS = 9;

    private static final String HEAD = """
            local Kind = entity {
              %s
              properties = {
                pace%2$d = %2$d,
                mood = { enum = { "calm", "cross" }, default = "calm" },
                friend = { type = "object" },
              },
            }

            """;
    private static final String METHOD = """
            function Kind:act%1$d(dt, other)
              local east, south = other.x - self.x, other.y - self.y
              if east * east + south * south < %2$d and self.mood ~= "calm" then
                self:move(east * dt * %1$d.5, south * dt)
              else
                for i = 1, #self.marks do self.marks[i] = string.format("%%d of %2$d", i) end
              end
              return { east = east, south = south, kind = "kind%2$d" }
            end

            """;
    private static final String MAP = """
            <map orientation="orthogonal" width="100" height="100" tilewidth="16" tileheight="16">
              <objectgroup name="things">%s</objectgroup>
            </map>
            """;

    @Override
    public List<Table> run(Path scratch) throws IOException, InterruptedException {
        int[] counts = {0, 1, SCRIPTS};
        double[][] byCommand = new double[counts.length][ROUNDS];
        double[][] inPlainJvm = new double[counts.length][ROUNDS];
        for (int count : counts) {
            writeGame(scratch.resolve("game" + count), count);
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < counts.length; i++) {
                Path game = scratch.resolve("game" + counts[i]);
                byCommand[i][round] =
                        millis(List.of("./tilewright", "simulate", game.toString(), "--ticks", "1"), scratch);
                inPlainJvm[i][round] =
                        millis(Jvm.command(Main.class, "simulate", game.toString(), "--ticks", "1"), scratch);
            }
        }
        Table table = new Table(
                "Loading scripts",
                "The median of " + ROUNDS + " whole runs of `simulate --ticks 1` on a map with one entity of each type."
                        + " Each script has 100 lines, and every fourth extends another. The launcher shares classes"
                        + " between starts, and plain Java with the same options does not.",
                "Scripts",
                "`./tilewright`",
                "Added",
                "Plain Java",
                "Added");
        for (int i = 0; i < counts.length; i++) {
            List<String> cells = new ArrayList<>(List.of("" + counts[i]));
            for (double[][] millis : List.of(byCommand, inPlainJvm)) {
                double median = Stopwatch.median(millis[i]);
                cells.add(Table.figure(median, " ms"));
                cells.add(Table.figure(Math.max(0, median - Stopwatch.median(millis[0])), " ms"));
            }
            table.row(cells.toArray(String[]::new));
        }
        return List.of(table);
    }

    private static void writeGame(Path folder, int count) throws IOException {
        Map<String, String> scripts = new HashMap<>();
        StringBuilder objects = new StringBuilder();
        for (int i = 0; i < count; i++) {
            scripts.put("kind" + i, script(i));
            objects.append("<object id=\"%d\" type=\"kind%d\" x=\"0\" y=\"0\"/>".formatted(i + 1, i));
        }
        Games.with(folder, scripts);
        Files.writeString(folder.resolve("assets/start.tmx"), MAP.formatted(objects));
    }

    static String script(int number) {
        String parent = number % 4 == 3 ? "extends = \"kind" + (number - 1) + "\"," : "";
        StringBuilder text = new StringBuilder(HEAD.formatted(parent, number));
        for (int method = 0; method < 9; method++) {
            text.append(METHOD.formatted(method, number));
        }
        return text.append("return Kind\n").toString();
    }

    private static double millis(List<String> command, Path scratch) throws IOException, InterruptedException {
        ProcessBuilder builder = new ProcessBuilder(command)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        builder.environment().put("TILEWRIGHT_DATA", scratch.resolve("data").toString());
        long start = System.nanoTime();
        if (builder.start().waitFor() != 0) {
            throw new IllegalStateException(command + " failed");
        }
        return (System.nanoTime() - start) / 1e6;
    }
}
