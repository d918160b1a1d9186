package dev.tilewright.bench.lua;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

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

/** Races {@code tilewright lua} against other Luas on the workloads in a folder, each in a new process. */
final class Race {
    static final String METHOD =
            " Each runs in a new process, with work and memory counted; a warm round is the median of the"
                    + " last third. The ratios are how many times as fast as each peer a warm round is, and how much work is done"
                    + " in the first two seconds, loading included, beside Lua 5.4. Checksums agree with Lua 5.4 and LuaJIT."
                    + " Ours is real time and the peers' is processor time, so a busy machine counts against us.";

    private static final double EARLY_SECONDS = 2;
    private static final double PEER_SECONDS = 0.3;
    private static final int FEWEST_ROUNDS = 3;
    private static final String DRIVER = "stopwatch.lua";
    private static final String STOPWATCH = """
            local name, seconds = "%s", %s
            if package then package.path = "?.lua;lib/?.lua;lib/?/init.lua" end
            unpack, loadstring = unpack or table.unpack, loadstring or load
            local began = os.clock()
            local play, rounds, lines = require(name), 0, {}
            repeat
              local start = os.clock()
              local checksum = play()
              rounds = rounds + 1
              lines[rounds] = "round " .. (os.clock() - start) .. " " .. (os.clock() - began) .. " " .. tostring(checksum)
            until rounds >= %d and os.clock() - began >= seconds
            print(table.concat(lines, "\\n"))
            """;

    /** The name is that of its file. */
    record Workload(String name, String kind) {}

    record Peer(String name, List<String> command, boolean printsAllDigits) {}

    static final Peer LUA = new Peer("Lua 5.4", List.of("lua5.4"), true);
    static final Peer LUAJIT = new Peer("LuaJIT", List.of("luajit"), true);
    static final Peer LUAJ = new Peer("stock LuaJ", Jvm.command(StockLuaJ.class), false);
    private static final Peer OURS = new Peer("Tilewright", Jvm.command(Main.class, "lua"), true);

    /** The milliseconds of the first round and of a warm one, and the rounds that are done early. */
    private record Timing(String checksum, double first, double warm, double early) {}

    private final Path folder;
    private final double seconds;

    /** Each workload gets so many seconds here, which must be more than the early ones. */
    Race(Path folder, double seconds) {
        this.folder = folder;
        this.seconds = seconds;
    }

    /** Copies workloads that lie beside this class. */
    Race withOwn(String subfolder, List<Workload> workloads) throws IOException {
        for (Workload workload : workloads) {
            try (InputStream source =
                    requireNonNull(Race.class.getResourceAsStream(subfolder + workload.name + ".lua"))) {
                Files.copy(source, folder.resolve(workload.name + ".lua"));
            }
        }
        return this;
    }

    /** The first peer must be {@link #LUA}. */
    Table run(String title, String method, List<Workload> workloads, List<Peer> peers)
            throws IOException, InterruptedException {
        List<String> headings = new ArrayList<>(List.of("Workload", "First round", "Warm round"));
        peers.forEach(peer -> headings.add(peer.name));
        headings.add("First two seconds");
        Table table = new Table(title, method + METHOD, headings.toArray(String[]::new));
        double[] logs = new double[peers.size() + 1];
        for (Workload workload : workloads) {
            Timing ours = time(OURS, workload, seconds);
            double[] ratios = new double[logs.length];
            for (int i = 0; i < peers.size(); i++) {
                Timing theirs = time(peers.get(i), workload, PEER_SECONDS);
                if (peers.get(i).printsAllDigits && !theirs.checksum.equals(ours.checksum)) {
                    throw new IllegalStateException(workload.name + " differs under " + peers.get(i).name);
                }
                ratios[i] = theirs.warm / ours.warm;
                ratios[peers.size()] = i == 0 ? ours.early / theirs.early : ratios[peers.size()];
            }
            Arrays.setAll(logs, i -> logs[i] + Math.log(ratios[i]));
            String label = workload.kind.isEmpty() ? workload.name : workload.name + ": " + workload.kind;
            addRow(table, List.of(label, Table.figure(ours.first, " ms"), Table.figure(ours.warm, " ms")), ratios);
        }
        addRow(
                table,
                List.of("Geometric mean", "", ""),
                Arrays.stream(logs).map(sum -> Math.exp(sum / workloads.size())).toArray());
        return table;
    }

    private static void addRow(Table table, List<String> cells, double[] ratios) {
        table.row(Stream.concat(cells.stream(), Arrays.stream(ratios).mapToObj(ratio -> Table.figure(ratio, "×")))
                .toArray(String[]::new));
    }

    private Timing time(Peer peer, Workload workload, double length) throws IOException, InterruptedException {
        Files.writeString(folder.resolve(DRIVER), STOPWATCH.formatted(workload.name, length, FEWEST_ROUNDS));
        ProcessBuilder builder = new ProcessBuilder(new ArrayList<>(peer.command))
                .directory(folder.toFile())
                .redirectErrorStream(true);
        builder.command().add(DRIVER);
        Process process = builder.start();
        String output = new String(process.getInputStream().readAllBytes(), UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException(peer.name + " did not run " + workload.name + ": " + output);
        }
        List<String[]> rounds = output.lines()
                .filter(line -> line.startsWith("round "))
                .map(line -> line.split(" ", 4))
                .toList();
        double[] millis = rounds.stream()
                .mapToDouble(round -> Double.parseDouble(round[1]) * 1e3)
                .toArray();
        double[] ends = rounds.stream()
                .mapToDouble(round -> Double.parseDouble(round[2]))
                .toArray();
        double warm = Stopwatch.median(Arrays.copyOfRange(millis, millis.length * 2 / 3, millis.length));
        // A peer has no warm-up, so the rest of its early seconds goes at the pace of its warm rounds.
        int done = (int) Arrays.stream(ends).filter(end -> end <= EARLY_SECONDS).count();
        double left = EARLY_SECONDS - (done == 0 ? 0 : ends[done - 1]);
        double early = done + left * 1e3 / (done < millis.length ? millis[done] : warm);
        return new Timing(rounds.get(0)[3].replaceFirst("\\.0$", ""), millis[0], warm, early);
    }
}
