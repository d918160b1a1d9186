package dev.tilewright.bench.swarm;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.fasterxml.jackson.core.io.JsonStringEncoder;
import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Table;
import dev.tilewright.desktop.debug.DebugSession;
import dev.tilewright.desktop.debug.Launch;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.game.Play;
import dev.tilewright.world.internal.input.InputFrame;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PipedInputStream;
import java.io.PipedOutputStream;
import java.io.UncheckedIOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** A game under the real debugger, with its history, taking turns with the same game with none. */
public final class DebuggerBenchmark implements Benchmark {
    private static final int WARM_UP_TICKS = 6000;
    private static final int TICKS = 12_000;

    /** Taking turns at every tick would have each game begin with the other's data in the processor's cache. */
    private static final int TURN = 60;

    /** Small functions that call each other, where noting calls costs most. The breakpoint is in one that never runs. */
    private static final String THINKER = """
            local Thinker = entity {}
            function Thinker:never()
              self.seen = true
            end
            local function distance(a, b) return math.abs(a.x - b.x) + math.abs(a.y - b.y) end
            local function score(from, goal) return goal.worth / (1 + distance(from, goal)) end
            local function best(from, goals)
              local chosen, most = nil, -1
              for _, goal in ipairs(goals) do
                local value = score(from, goal)
                if value > most then chosen, most = goal, value end
              end
              return chosen
            end
            function Thinker:init()
              self.goals = {}
              for i = 1, 100 do self.goals[i] = { x = i * 37 % 101, y = i * 59 % 103, worth = i % 7 } end
            end
            function Thinker:update()
              for _, from in ipairs(self.goals) do self.chosen = best(from, self.goals) end
            end
            return Thinker
            """;

    @Override
    public List<Table> run(Path scratch) throws IOException {
        Swarm swarm = new Swarm(1000);
        return List.of(new Table(
                        "The debugger",
                        "The processor time of a tick, as a mean that takes in the snapshots for going back. A breakpoint is set, in code that does not run.",
                        "Game",
                        "Plain",
                        "Debugger attached",
                        "Times as long",
                        "In the median second")
                .row(race("the swarm of 1,000", swarm, scratch.resolve("swarm"), swarm::spawnInto))
                .row(race("60,000 calls of small functions", swarm, scratch.resolve("calls"), game -> {
                    IntStream.range(0, 3).forEach(i -> game.world().spawn("thinker"));
                })));
    }

    private static String[] race(String name, Swarm swarm, Path folder, Consumer<Game> fill) throws IOException {
        swarm.start(folder, true, 0, "0.2");
        Path script = Files.writeString(folder.resolve("scripts/entities/thinker.lua"), THINKER);
        Race race = new Race(folder, fill);
        try (PipedInputStream in = new PipedInputStream(1 << 16);
                PipedOutputStream client = new PipedOutputStream(in)) {
            race.client = client;
            send(
                    client,
                    "launch",
                    "{\"program\":\".\",\"headless\":true,\"watch\":false,\"ticks\":" + (WARM_UP_TICKS + TICKS) + "}");
            String path = new String(JsonStringEncoder.getInstance().quoteAsString(script.toString()));
            send(client, "setBreakpoints", "{\"source\":{\"path\":\"" + path + "\"},\"breakpoints\":[{\"line\":3}]}");
            send(client, "configurationDone", "{}");
            DebugSession.serve(race, in, OutputStream.nullOutputStream());
        }
        if (!race.agree) {
            throw new IllegalStateException("the debugged game has gone another way");
        }
        return new String[] {
            name,
            Table.figure(race.plainNanos / 1e6 / TICKS, " ms"),
            Table.figure(race.debuggedNanos / 1e6 / TICKS, " ms"),
            String.format(Locale.ROOT, "%.2f", race.debuggedNanos / (double) race.plainNanos),
            String.format(
                    Locale.ROOT, "%.2f", Arrays.stream(race.ratios).sorted().toArray()[TICKS / TURN / 2])
        };
    }

    private static void send(OutputStream client, String command, String arguments) {
        String body =
                "{\"seq\":1,\"type\":\"request\",\"command\":\"" + command + "\",\"arguments\":" + arguments + "}";
        try {
            client.write(("Content-Length: " + body.getBytes(UTF_8).length + "\r\n\r\n" + body).getBytes(UTF_8));
            client.flush();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Runs the plain game after each turn of the debugged one, whose time is all that passes in between. */
    private static final class Race implements Launch.Launcher, Play.Listener {
        private final Path folder;
        private final Consumer<Game> fill;
        private final Play plain;
        private final double[] ratios = new double[TICKS / TURN];
        private OutputStream client = OutputStream.nullOutputStream();
        private long plainNanos;
        private long debuggedNanos;
        private long since;
        private boolean agree;

        Race(Path folder, Consumer<Game> fill) {
            this.folder = folder;
            this.fill = fill;
            plain = new Play(Game.in(folder).start());
            fill.accept(plain.game());
        }

        @Override
        public GameSetup setup(Launch launch) {
            return Game.in(folder);
        }

        @Override
        public Play start(Launch launch, GameSetup setup) {
            Play play = new Play(setup.start());
            fill.accept(play.game());
            play.listen(this);
            return play;
        }

        @Override
        public void ticked(Play play, InputFrame frame) {
            if (play.ticks() % TURN != 0) {
                return;
            }
            long between = now();
            plain.run(TURN);
            if (play.ticks() > WARM_UP_TICKS) {
                debuggedNanos += between - since;
                long took = now() - between;
                plainNanos += took;
                ratios[(int) (play.ticks() - WARM_UP_TICKS) / TURN - 1] = (between - since) / (double) took;
            }
            if (play.ticks() == WARM_UP_TICKS + TICKS) {
                agree = plain.game().problems().size() == 0
                        && plain.game().hash().equals(play.game().hash());
                send(client, "disconnect", "{}");
            }
            since = now();
        }

        private static long now() {
            return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
        }
    }
}
