package dev.tilewright.world.motion;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.tilewright.tiled.Point;
import dev.tilewright.world.Entity;
import dev.tilewright.world.internal.sim.Simulation;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What must hold on any map. {@code -Dmotion.seeds=N} tries more of them. */
class RandomMotionTest {
    private static final int SIDE = 20;
    private static final List<String> GRIDS = List.of(
            "orientation='orthogonal' tilewidth='16' tileheight='16'",
            "orientation='isometric' tilewidth='32' tileheight='16'",
            "orientation='staggered' tilewidth='32' tileheight='16' staggeraxis='y'",
            "orientation='hexagonal' tilewidth='28' tileheight='24' hexsidelength='14' staggeraxis='x'");

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("motion.seeds", 8));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void nothingEndsInASolidOrLeavesAWalledMap(int seed) {
        Random random = new Random(seed);
        Level level = walled(random, seed);
        Point far = level.world.tiles().center(SIDE - 1, SIDE - 1);
        for (int i = 0; i < 30; i++) {
            Entity box = placed(level, random, "box", i % 10 == 0 ? 0 : i % 3 == 0 ? 16 : 1 + random.nextDouble(14));
            box.body().setGravity(i % 2 * 900);
            for (int move = 0; move < 200; move++) {
                double dx = step(random);
                double dy = step(random);
                String what = "from " + box.x() + ", " + box.y() + " by " + dx + ", " + dy + " size " + box.width();
                Point free = new Point(box.x() + dx, box.y() + dy);
                if (box.move(dx, dy) == null && i % 2 == 0) {
                    assertEquals(free, new Point(box.x(), box.y()), what);
                }
                assertFalse(isInSolid(box), what);
                assertTrue(box.x() > 0 && box.y() > 0 && box.x() < far.x() && box.y() < far.y(), what);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void aBoxSlidesAlongASlantedWallOfManyPieces(int seed) {
        Random random = new Random(seed);
        double rise = 0.2 + random.nextDouble(2);
        StringBuilder points = new StringBuilder("400,1000 200," + (200 * rise + 5 + random.nextInt(50)) + " 0,1000");
        for (int x = 0; x <= 400; x += 8) {
            points.append(' ').append(x).append(',').append(x * rise);
        }
        Level level = new Level(folder)
                .objects("<object id='1'>" + Level.properties("solid", true) + "<polygon points='" + points
                        + "'/></object>");
        Entity box = level.start().box(8, 8 * rise - 10, 10, 10);
        double length = Math.hypot(1, rise);
        double into = random.nextDouble(8);
        for (int i = 0; i < 150; i++) {
            box.move(2 - into * rise / length, 2 * rise + into / length);
        }
        assertEquals(308, box.x(), 1e-4);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void queriesAgreeWithLookingAtEveryEntity(int seed) {
        Random random = new Random(seed);
        Level level = new Level(folder).start();
        for (int round = 0; round < 300; round++) {
            level.box(spread(random), spread(random), size(random), size(random));
            List<Entity> all = level.world.all();
            Entity changed = all.get(random.nextInt(all.size()));
            changed.setX(spread(random));
            changed.setHeight(size(random));
            if (round % 5 == 4) {
                all.remove(random.nextInt(all.size())).remove();
            }
            double x = spread(random);
            double y = spread(random);
            double side = size(random) * 20;
            assertEquals(
                    all.stream()
                            .filter(e -> e.x() < x + side && e.x() + e.width() > x)
                            .filter(e -> e.y() < y + side && e.y() + e.height() > y)
                            .toList(),
                    level.world.inRect(x, y, side, side));
            assertSame(
                    all.stream()
                            .min(Comparator.comparingDouble(e -> Math.hypot(e.centerX() - x, e.centerY() - y)))
                            .orElseThrow(),
                    level.world.nearest(x, y, "box"));
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void theGameDoesNotDependOnWhenTheIndexesWereBuilt(int seed) {
        assertEquals(story(seed, false), story(seed, true));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void touchAndLeaveAddUpToTheOverlapsThatThereAre(int seed) {
        Random random = new Random(seed);
        Level level = new Level(folder).start();
        level.game.registry().register("feeler", Feeler::new);
        for (int tick = 0; tick < 200; tick++) {
            level.world.spawn(random.nextInt(4) == 0 ? "box" : "feeler");
            List<Entity> all = level.world.all();
            for (int i = 0; i < 10; i++) {
                Entity changed = all.get(random.nextInt(all.size()));
                changed.teleport(spread(random) / 4, Math.rint(spread(random) / 4));
                changed.setWidth(random.nextInt(45));
                changed.setHeight(random.nextInt(30));
            }
            if (tick % 3 == 2) {
                all.get(random.nextInt(all.size())).remove();
            }
            for (Feeler feeler : level.run(1).world.all(Feeler.class)) {
                assertEquals(
                        all.stream()
                                .filter(other -> other != feeler && feeler.overlaps(other))
                                .collect(Collectors.toSet()),
                        feeler.met);
            }
        }
        assertEquals(List.of(), level.game.problems().all());
    }

    private static final class Feeler extends Entity {
        final Set<Entity> met = new HashSet<>();

        @Override
        protected void touch(Entity other) {
            assertTrue(met.add(other));
        }

        @Override
        protected void leave(Entity other) {
            assertTrue(met.remove(other));
        }
    }

    private List<String> story(int seed, boolean forgetful) {
        Random random = new Random(seed);
        Level level = walled(random, seed);
        List<String> story = new ArrayList<>();
        level.game.registry().register("teller", () -> new Entity() {
            @Override
            protected void touch(Entity other) {
                story.add(this + " touches " + other);
            }

            @Override
            protected void leave(Entity other) {
                story.add(this + " leaves " + other);
            }
        });
        for (int tick = 0; tick < 100; tick++) {
            Body body = placed(level, random, "teller", 8).body();
            body.setSolid(tick % 3 == 0);
            body.setGravity(tick % 2 * 500);
            body.setBounce(random.nextInt(2));
            body.setVx(step(random) * 5);
            level.world.tiles().set("ground", 3 + random.nextInt(14), 3 + random.nextInt(14), random.nextInt(3));
            if (tick % 4 == 3) {
                level.world.all().get(random.nextInt(3)).remove();
            }
            if (forgetful) {
                Simulation.of(level.world).map().forgetCollision();
            }
            level.run(1).world.all().forEach(entity -> story.add(entity.x() + " " + entity.y()));
        }
        assertEquals(List.of(), level.game.problems().all());
        return story;
    }

    private Level walled(Random random, int seed) {
        String inside = "#/\\_^[o-H=" + " ".repeat(40);
        String[] rows = new String[SIDE];
        for (int row = 0; row < SIDE; row++) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < SIDE; column++) {
                boolean wall = Math.min(row, column) < 2 || Math.max(row, column) >= SIDE - 2;
                line.append(wall ? '#' : inside.charAt(random.nextInt(inside.length())));
            }
            rows[row] = line.toString();
        }
        return new Level(folder)
                .grid(GRIDS.get(seed % GRIDS.size()))
                .tiles(rows)
                .start();
    }

    /** A point rests on a surface, so it is inside only if all is solid around it. */
    private static boolean isInSolid(Entity box) {
        return box.width() > 0
                ? box.world().solidAt(box.x(), box.y(), box.width(), box.height())
                : IntStream.range(0, 64)
                        .allMatch(i -> box.world().solidAt(box.x() + Math.cos(i) / 10, box.y() + Math.sin(i) / 10));
    }

    private static Entity placed(Level level, Random random, String type, double size) {
        while (true) {
            Point at = level.world.tiles().center(2 + random.nextInt(SIDE - 4), 2 + random.nextInt(SIDE - 4));
            if (!level.world.solidAt(at.x() - 8, at.y() - 8, 16, 16)) {
                return level.world.spawn(type, Map.of("x", at.x() - 8, "y", at.y() - 8, "width", size, "height", size));
            }
        }
    }

    /** Whole numbers meet corners exactly, which is where the trouble is. */
    private static double step(Random random) {
        return switch (random.nextInt(6)) {
            case 0 -> 0;
            case 1 -> random.nextInt(-2, 3) * 8;
            case 2 -> random.nextInt(-4, 5);
            case 3 -> random.nextDouble(-2000, 2000);
            default -> random.nextDouble(-10, 10);
        };
    }

    private static double spread(Random random) {
        return random.nextGaussian() * (random.nextInt(20) == 0 ? 1e9 : 300);
    }

    private static double size(Random random) {
        return 1 + random.nextDouble(random.nextInt(20) == 0 ? 1e7 : 40);
    }
}
