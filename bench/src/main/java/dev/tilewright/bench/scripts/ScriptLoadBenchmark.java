package dev.tilewright.bench.scripts;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Jvm;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.game.Game;
import java.io.IOException;
import java.nio.file.Path;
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

    /** Starts the game in a folder, with one entity of each type, and prints the nanoseconds that it took. */
    public static void main(String[] arguments) {
        long start = System.nanoTime();
        Game game = Game.in(Path.of(arguments[0])).start();
        for (int i = 0; i < Integer.parseInt(arguments[1]); i++) {
            game.world().spawn("kind" + i);
        }
        System.out.println(System.nanoTime() - start);
        Games.checkSound(game);
    }

    @Override
    public List<Table> run(Path scratch) throws IOException, InterruptedException {
        int[] counts = {0, 1, SCRIPTS};
        double[][] millis = new double[counts.length][ROUNDS];
        for (int count : counts) {
            Map<String, String> scripts = new HashMap<>();
            for (int i = 0; i < count; i++) {
                scripts.put("kind" + i, script(i));
            }
            Games.with(scratch.resolve("game" + count), scripts);
        }
        for (int round = 0; round < ROUNDS; round++) {
            for (int i = 0; i < counts.length; i++) {
                millis[i][round] = start(scratch.resolve("game" + counts[i]), counts[i]);
            }
        }
        Table table = new Table(
                "Loading scripts",
                "Starting a game in a new JVM and spawning one entity of each type. Each script has 100 lines, "
                        + "and every fourth extends another. The median of " + ROUNDS + " starts.",
                "Scripts",
                "Start",
                "Added");
        for (int i = 0; i < counts.length; i++) {
            double median = Stopwatch.median(millis[i]);
            table.row(
                    "" + counts[i],
                    Table.figure(median, " ms"),
                    Table.figure(median - Stopwatch.median(millis[0]), " ms"));
        }
        return List.of(table);
    }

    static String script(int number) {
        String parent = number % 4 == 3 ? "extends = \"kind" + (number - 1) + "\"," : "";
        StringBuilder text = new StringBuilder(HEAD.formatted(parent, number));
        for (int method = 0; method < 9; method++) {
            text.append(METHOD.formatted(method, number));
        }
        return text.append("return Kind\n").toString();
    }

    private static double start(Path folder, int count) throws IOException, InterruptedException {
        Process process = new ProcessBuilder(Jvm.command(ScriptLoadBenchmark.class, folder.toString(), "" + count))
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String nanos = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException("the game did not start");
        }
        return Long.parseLong(nanos.strip()) / 1e6;
    }
}
