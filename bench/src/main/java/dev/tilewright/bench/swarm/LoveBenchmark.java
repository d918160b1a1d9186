package dev.tilewright.bench.swarm;

import com.badlogic.gdx.Gdx;
import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.game.Game;
import dev.tilewright.render.Renderer;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.ToDoubleFunction;

/** The Lua swarm, updated and drawn, beside the same swarm under LÖVE. It needs a display and {@code love}. */
public final class LoveBenchmark implements Benchmark {
    private static final int VIEW = 800;
    private static final int WARM_UPS = 600;
    private static final int DRAWN_WARM_UPS = 300;
    private static final int LARGE_WARM_UPS = 100;
    private static final int FRAMES = 100;

    /** Milliseconds. The time until the frame is finished includes that of submitting it. */
    private record Frame(double update, double submit, double finish) {}

    @Override
    public List<Table> run(Path scratch) throws IOException {
        Swarm swarm = new Swarm(10_000);
        double zoom = (double) VIEW / (swarm.side * Swarm.TILE);
        Game game = swarm.start(scratch.resolve("ours"), true, 0);
        game.world().camera().resize(VIEW, VIEW);
        game.world().camera().setZoom(zoom);
        List<Frame> ours = new ArrayList<>();
        HiddenWindow.run(VIEW, VIEW, () -> play(game, ours));
        if (Swarm.bumps(game) == 0) {
            throw new IllegalStateException("the swarm has not moved");
        }
        swarm.writeForLove(
                scratch.resolve("love"),
                "view = " + VIEW + ", zoom = " + zoom + ", drawnWarmUps = " + DRAWN_WARM_UPS + ", warmUps = " + WARM_UPS
                        + ", frames = " + FRAMES);
        List<Frame> theirs = love(scratch.resolve("love"));
        Table table = new Table(
                "The swarm beside LÖVE",
                "Median time of a frame of 10,000 Lua entities, all in sight and sorted by their feet. The LÖVE game"
                        + " runs on LuaJIT and is written for this one case, with sprite batches and a grid of its"
                        + " own: its walls are whole cells, and its moves are not swept. Both draw frames of the same size, and wait with glFinish.",
                "Part of a frame",
                "Tilewright",
                "LÖVE",
                "Ratio");
        compare(table, "Update", Frame::update, ours, theirs);
        compare(table, "Draw, until submitted", Frame::submit, ours, theirs);
        compare(table, "Update and draw, until finished", frame -> frame.update + frame.finish, ours, theirs);
        compareLarge(table, scratch);
        return List.of(table);
    }

    private static void compareLarge(Table table, Path scratch) throws IOException {
        Swarm swarm = new Swarm(100_000);
        Game game = swarm.start(scratch.resolve("ours-large"), true, 0);
        Frame ours = new Frame(Stopwatch.race(LARGE_WARM_UPS, FRAMES, game::tick)[0], 0, 0);
        swarm.writeForLove(
                scratch.resolve("love-large"),
                "view = " + VIEW + ", unseen = true, drawnWarmUps = 0, warmUps = " + LARGE_WARM_UPS + ", frames = "
                        + FRAMES);
        compare(table, "Update of 100,000", Frame::update, List.of(ours), love(scratch.resolve("love-large")));
    }

    private static void play(Game game, List<Frame> frames) {
        Renderer renderer = new Renderer(game.world(), game.settings().rendering());
        for (int tick = -WARM_UPS; tick < FRAMES; tick++) {
            long start = System.nanoTime();
            game.tick();
            long updated = System.nanoTime();
            if (tick >= -DRAWN_WARM_UPS && renderer.begin(VIEW, VIEW)) {
                renderer.drawWorld(0.5);
                renderer.end();
            }
            long drawn = System.nanoTime();
            Gdx.gl20.glFinish();
            if (tick >= 0) {
                frames.add(new Frame(
                        (updated - start) / 1e6, (drawn - updated) / 1e6, (System.nanoTime() - updated) / 1e6));
            }
        }
        renderer.dispose();
    }

    private static List<Frame> love(Path folder) throws IOException {
        Process love = new ProcessBuilder("love", folder.toString())
                .redirectErrorStream(true)
                .start();
        String output = new String(love.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        List<Frame> frames = output.lines()
                .filter(line -> line.startsWith("frame "))
                .map(line -> Arrays.stream(line.split(" "))
                        .skip(1)
                        .mapToDouble(Double::parseDouble)
                        .toArray())
                .map(millis -> new Frame(millis[0], millis[1], millis[2]))
                .toList();
        if (frames.size() != FRAMES) {
            throw new IllegalStateException("love has failed: " + output);
        }
        return frames;
    }

    private static void compare(
            Table table, String part, ToDoubleFunction<Frame> time, List<Frame> ours, List<Frame> theirs) {
        double our = Stopwatch.median(ours.stream().mapToDouble(time).toArray());
        double their = Stopwatch.median(theirs.stream().mapToDouble(time).toArray());
        table.row(part, Table.figure(our, " ms"), Table.figure(their, " ms"), Table.figure(our / their, "×"));
    }
}
