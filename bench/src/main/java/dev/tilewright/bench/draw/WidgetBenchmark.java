package dev.tilewright.bench.draw;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.game.Game;
import dev.tilewright.game.Play;
import dev.tilewright.gdx.internal.shell.Shell;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** What a frame costs with a screen open, by the length of its list. It needs a display. */
public final class WidgetBenchmark implements Benchmark {
    private static final int WARM_UP = 3000;
    private static final int FRAMES = 1000;
    private static final double TICK = 1 / 60.0;
    private static final String SHOP = """
            local Shop = entity { properties = { gold = 5000 } }
            function Shop:init()
              local rows, items = %d, {}
              for i = 1, rows do items[i] = { name = "Seed " .. i, price = i } end
              if rows == 0 then return end
              ui:open { title = "Seeds", pause = %s, values = { gold = 5000 },
                { "list", items = items, rows = 12, detail = "{price} g" },
                { "label", text = "You have [color=yellow]{gold} g[/color]" }, { "button", text = "Leave", close = true } }
            end
            return Shop""";

    @Override
    public List<Table> run(Path scratch) {
        Table table = new Table(
                "Screens and widgets",
                "Median CPU time and garbage of a whole frame, with its tick, on a no-op GL. The screen is a shop that"
                        + " shows 12 rows of a list. While scrolling, the wheel turns a notch in every frame.",
                "Frame",
                "No screen",
                "20 rows",
                "10,000 rows");
        HiddenWindow.run(640, 360, () -> {
            measure(table, "Idle, world paused", scratch, true, false);
            measure(table, "Idle, world running", scratch, false, false);
            measure(table, "Scrolling", scratch, true, true);
        });
        return List.of(table);
    }

    private static void measure(Table table, String name, Path scratch, boolean pauses, boolean scrolls) {
        List<Shell> shells = Stream.of(0, 20, 10_000)
                .map(rows -> shop(scratch.resolve(name + rows), rows, pauses))
                .toList();
        Runnable[] frames =
                shells.stream().map(shell -> frameOf(shell, scrolls)).toArray(Runnable[]::new);
        // Shaders and glyphs are made with the real GL.
        Stopwatch.race(0, 30, frames);
        new NoOpGl().run(() -> {
            double[] millis = Stopwatch.race(WARM_UP, FRAMES, frames);
            table.row(Stream.concat(
                            Stream.of(name), Arrays.stream(millis).mapToObj(time -> Table.figure(time * 1000, " µs")))
                    .toArray(String[]::new));
            table.row(Stream.concat(
                            Stream.of("Allocated"),
                            Stream.of(frames).map(frame -> Table.figure(bytes(frame), " bytes")))
                    .toArray(String[]::new));
        });
        shells.forEach(Shell::dispose);
    }

    /** The median of some runs, since the JVM itself allocates now and then on this thread, as when it recompiles. */
    private static double bytes(Runnable frame) {
        return Stopwatch.median(IntStream.range(0, 5)
                .mapToDouble(run -> Stopwatch.bytesPerRun(FRAMES, frame))
                .toArray());
    }

    /** The wheel turns to and fro, as far as the shorter list goes. */
    private static Runnable frameOf(Shell shell, boolean scrolls) {
        int[] count = {0};
        return () -> {
            if (scrolls) {
                shell.input().scrolled(0, count[0]++ % 4 < 2 ? 1 : -1);
            }
            shell.frame(TICK);
        };
    }

    private static Shell shop(Path folder, int rows, boolean pauses) {
        try {
            Files.createDirectories(folder.resolve("scripts/entities"));
            Files.createDirectories(folder.resolve("assets"));
            Files.writeString(
                    folder.resolve("scripts/game.lua"), "return { engine = '0.2', ui = { titleScreen = false } }");
            Files.writeString(folder.resolve("scripts/entities/shop.lua"), SHOP.formatted(rows, pauses));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        Maps.write(
                folder.resolve("assets/start.tmx"), 4, 4, 0, "<objectgroup><object id='1' type='shop'/></objectgroup>");
        return new Shell(new Play(Game.in(folder).start()), folder.resolve("data"));
    }
}
