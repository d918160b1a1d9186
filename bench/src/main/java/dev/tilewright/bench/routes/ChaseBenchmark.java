package dev.tilewright.bench.routes;

import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Table;
import dev.tilewright.bench.scripts.Games;
import dev.tilewright.game.Game;
import dev.tilewright.game.GameSetup;
import dev.tilewright.world.Entity;
import dev.tilewright.world.World;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.InputStream;
import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.stream.Collectors;
import javax.imageio.ImageIO;

/** A crowd that chases one hero through a maze, beside a flow field that is written in Lua. */
public final class ChaseBenchmark implements Benchmark {
    private static final int SIDE = 101;
    private static final int WARM_UP = 3000;
    private static final int TICKS = 3000;

    @Override
    public List<Table> run(Path scratch) throws IOException {
        race(start(scratch.resolve("warm-chase"), false), start(scratch.resolve("warm-lua"), true), WARM_UP);
        Game engine = start(scratch.resolve("chase"), false);
        Game lua = start(scratch.resolve("lua"), true);
        race(engine, lua, 60);
        double[][] millis = race(engine, lua, TICKS);
        Games.checkSound(engine);
        Games.checkSound(lua);
        return List.of(
                new Table(
                                "Pathfinding for a crowd",
                                "300 entities chase a hero who walks through a maze of 101×101 cells. The times are the thread's, over"
                                        + " 3,000 ticks in a warm JVM. The peer searches the whole maze whenever the hero enters"
                                        + " another cell, and knows nothing of shapes, sizes or costs.",
                                "Chasers",
                                "Mean tick",
                                "Slowest tick",
                                "Compared",
                                "Have caught up")
                        .row(
                                "`chase`",
                                mean(millis[0]),
                                slowest(millis[0]),
                                Table.figure(
                                        Arrays.stream(millis[0]).sum()
                                                / Arrays.stream(millis[1]).sum(),
                                        "×"),
                                caughtUp(engine))
                        .row("a flow field in Lua", mean(millis[1]), slowest(millis[1]), "", caughtUp(lua)),
                vainSearches(scratch.resolve("vain")));
    }

    private static Table vainSearches(Path folder) throws IOException {
        Game game = start(folder, false);
        World field = game.world().create("field", Map.of("width", 300, "height", 300));
        field.tiles().fill("walls", 150, 0, 1, 300, 1);
        Entity walker = field.spawn("chaser", Map.of("x", 19, "y", 19, "width", 10, "height", 10));
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double[] millis = new double[200];
        for (int i = 0; i < millis.length; i++) {
            long start = threads.getCurrentThreadCpuTime();
            if (field.route(walker, 4000, 4000) != null) {
                throw new IllegalStateException("the wall has a gap");
            }
            millis[i] = (threads.getCurrentThreadCpuTime() - start) / 1e6;
        }
        return new Table(
                        "A goal that cannot be reached",
                        "`world:route` over a wall that parts a field of 300×300 cells. The first search fills the cache of"
                                + " what the tiles leave open. The times are the thread's.",
                        "Search",
                        "Time")
                .row("The first", Table.figure(millis[0], " ms"))
                .row("Later ones", mean(Arrays.copyOfRange(millis, 100, millis.length)));
    }

    private static double[][] race(Game engine, Game lua, int ticks) {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        double[][] millis = new double[2][ticks];
        for (int tick = 0; tick < ticks; tick++) {
            for (int i = 0; i < 2; i++) {
                long start = threads.getCurrentThreadCpuTime();
                (i == 0 ? engine : lua).tick();
                millis[i][tick] = (threads.getCurrentThreadCpuTime() - start) / 1e6;
            }
        }
        return millis;
    }

    private static String mean(double[] millis) {
        return Table.figure(Arrays.stream(millis).average().orElseThrow(), " ms");
    }

    private static String slowest(double[] millis) {
        return Table.figure(Arrays.stream(millis).max().orElseThrow(), " ms");
    }

    private static String caughtUp(Game game) {
        Entity hero = Objects.requireNonNull(game.world().first("hero"));
        return String.valueOf(
                game.world().inRadius(hero.centerX(), hero.centerY(), 32).size() - 1);
    }

    private static Game start(Path folder, boolean byHand) throws IOException {
        GameSetup setup = Games.with(
                folder, Map.of("hero", script("hero"), "follower", script("follower"), "chaser", "return entity {}"));
        Files.writeString(folder.resolve("scripts/game.lua"), "return { engine = \"0.2\" }\n");
        ImageIO.write(
                new BufferedImage(16, 16, BufferedImage.TYPE_INT_RGB),
                "png",
                folder.resolve("assets/wall.png").toFile());
        Files.writeString(folder.resolve("assets/start.tmx"), """
                <map orientation="orthogonal" width="%1$d" height="%1$d" tilewidth="16" tileheight="16">
                <tileset firstgid="1" name="wall" tilewidth="16" tileheight="16" tilecount="1" columns="1">
                <image source="wall.png" width="16" height="16"/></tileset>
                <layer id="1" name="walls" width="%1$d" height="%1$d">
                <properties><property name="solid" type="bool" value="true"/></properties>
                <data encoding="csv">%2$s</data></layer>
                <objectgroup id="2" name="things"><object id="1" type="hero" x="19" y="19" width="10" height="10">
                <properties><property name="byHand" type="bool" value="%3$b"/></properties></object></objectgroup></map>
                """.formatted(SIDE, maze(), byHand));
        return setup.start();
    }

    private static String script(String name) throws IOException {
        try (InputStream in = Objects.requireNonNull(ChaseBenchmark.class.getResourceAsStream(name + ".lua"))) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Dug depth first, which gives long winding ways and exactly one between any two cells. */
    private static String maze() {
        int[] cells = new int[SIDE * SIDE];
        Arrays.fill(cells, 1);
        Random random = new Random(1);
        Deque<Integer> trail = new ArrayDeque<>(List.of(SIDE + 1));
        cells[SIDE + 1] = 0;
        while (!trail.isEmpty()) {
            int cell = trail.element();
            List<Integer> steps = new ArrayList<>();
            for (int step : new int[] {1, -1, SIDE, -SIDE}) {
                int to = cell + 2 * step;
                if (to > 0 && to < cells.length && to % SIDE % 2 == 1 && to / SIDE % 2 == 1 && cells[to] == 1) {
                    steps.add(step);
                }
            }
            if (steps.isEmpty()) {
                trail.pop();
            } else {
                int step = steps.get(random.nextInt(steps.size()));
                cells[cell + step] = 0;
                cells[cell + 2 * step] = 0;
                trail.push(cell + 2 * step);
            }
        }
        return Arrays.stream(cells).mapToObj(String::valueOf).collect(Collectors.joining(","));
    }
}
