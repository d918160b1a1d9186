package dev.tilewright.bench.lua;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Jvm;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.desktop.Main;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/** Races {@code tilewright lua} against other Luas. Each workload is a script beside this class that returns a round. */
public final class LuaBenchmark implements Benchmark {
    private static final int ROUNDS = 40;

    /** Stock LuaJ takes seconds over a round of coroutines, and is warm after two. */
    private static final int SLOW_ROUNDS = 5;

    private static final String STOPWATCH = """
            local round = (function() %s end)()
            for _ = 1, %d do
              local start = os.clock()
              local checksum = round()
              print(checksum, os.clock() - start)
            end
            """;

    private record Workload(String name, String kind) {}

    private static final List<Workload> WORKLOADS = List.of(
            new Workload("bestiary", "many classes at one call site"),
            new Workload("buckets", "sparse keys, sets, `pairs`"),
            new Workload("caves", "nested arrays"),
            new Workload("depths", "sorting"),
            new Workload("dialogue", "building strings, patterns"),
            new Workload("journal", "string keys, `table.concat`"),
            new Workload("queues", "queues"),
            new Workload("rules", "`pcall` and errors"),
            new Workload("scenes", "coroutines"),
            new Workload("search", "recursion, globals"),
            new Workload("signals", "varargs"),
            new Workload("sparks", "trigonometry, wide tables"),
            new Workload("tweens", "closures"),
            new Workload("vectors", "short-lived vector tables"));

    private record Peer(String name, List<String> command, int rounds) {}

    private static final Peer OURS = new Peer("Tilewright", Jvm.command(Main.class, "lua"), ROUNDS);
    private static final List<Peer> PEERS = List.of(
            new Peer("Lua 5.4", List.of("lua5.4"), ROUNDS),
            new Peer("LuaJIT", List.of("luajit"), ROUNDS),
            new Peer("stock LuaJ", Jvm.command(StockLuaJ.class), SLOW_ROUNDS));

    /** The milliseconds of the first round and of the median one in the second half. */
    private record Timing(double checksum, double first, double warm) {}

    @Override
    public List<Table> run(Path scratch) throws IOException, InterruptedException {
        Table table = new Table(
                "Lua beside other Luas",
                "Each workload runs " + ROUNDS + " rounds in a new process, with work and memory counted; a warm round"
                        + " is the median of the second half. The last columns are how many times as fast as each"
                        + " peer a warm round is. Checksums agree with Lua 5.4 and LuaJIT.",
                Stream.concat(
                                Stream.of("Workload", "First round", "Warm round"),
                                PEERS.stream().map(Peer::name))
                        .toArray(String[]::new));
        double[] logs = new double[PEERS.size()];
        for (Workload workload : WORKLOADS) {
            Timing ours = time(OURS, workload, scratch);
            List<String> row = new ArrayList<>(List.of(
                    workload.name + ": " + workload.kind,
                    Table.figure(ours.first, " ms"),
                    Table.figure(ours.warm, " ms")));
            for (int i = 0; i < logs.length; i++) {
                Timing theirs = time(PEERS.get(i), workload, scratch);
                // LuaJ prints numbers as floats, and so loses digits.
                if (PEERS.get(i).rounds == ROUNDS && theirs.checksum != ours.checksum) {
                    throw new IllegalStateException(workload.name + " differs under " + PEERS.get(i).name);
                }
                logs[i] += Math.log(theirs.warm / ours.warm);
                row.add(Table.figure(theirs.warm / ours.warm, "×"));
            }
            table.row(row.toArray(String[]::new));
        }
        Stream<String> means = Arrays.stream(logs).mapToObj(sum -> Table.figure(Math.exp(sum / WORKLOADS.size()), "×"));
        return List.of(table.row(
                Stream.concat(Stream.of("Geometric mean", "", ""), means).toArray(String[]::new)));
    }

    private static Timing time(Peer peer, Workload workload, Path scratch) throws IOException, InterruptedException {
        Path script = scratch.resolve(workload.name + ".lua");
        try (InputStream source = requireNonNull(LuaBenchmark.class.getResourceAsStream(workload.name + ".lua"))) {
            Files.writeString(script, STOPWATCH.formatted(new String(source.readAllBytes(), UTF_8), peer.rounds));
        }
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(peer.command)).redirectErrorStream(true);
        builder.command().add(script.toString());
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(peer.name + " did not run " + workload.name + ": " + output);
        }
        List<String[]> rounds = output.lines().map(line -> line.split("\t", -1)).toList();
        double[] millis = rounds.stream()
                .mapToDouble(round -> Double.parseDouble(round[1]) * 1e3)
                .toArray();
        return new Timing(
                Double.parseDouble(rounds.get(rounds.size() - 1)[0]),
                millis[0],
                Stopwatch.median(Arrays.copyOfRange(millis, millis.length / 2, millis.length)));
    }
}
