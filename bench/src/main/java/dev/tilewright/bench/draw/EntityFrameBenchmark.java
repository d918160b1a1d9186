package dev.tilewright.bench.draw;

import com.badlogic.gdx.Gdx;
import com.badlogic.gdx.files.FileHandle;
import com.badlogic.gdx.graphics.Texture;
import com.badlogic.gdx.graphics.g2d.Animation;
import com.badlogic.gdx.graphics.g2d.SpriteBatch;
import com.badlogic.gdx.graphics.g2d.TextureRegion;
import com.badlogic.gdx.utils.Array;
import dev.tilewright.bench.Benchmark;
import dev.tilewright.bench.Stopwatch;
import dev.tilewright.bench.Table;
import dev.tilewright.desktop.display.HiddenWindow;
import dev.tilewright.game.Game;
import dev.tilewright.render.Renderer;
import dev.tilewright.world.Entity;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Random;

/** The CPU time to submit a frame of entities, beside a loop over libGDX's SpriteBatch. It needs a display. */
public final class EntityFrameBenchmark implements Benchmark {
    private static final int WIDTH = 1920;
    private static final int HEIGHT = 1080;
    private static final int ENTITIES = 10_000;
    private static final int FRAMES = 60;

    @Override
    public List<Table> run(Path scratch) {
        Table table = new Table(
                "Drawing entities",
                "Median CPU time to submit a 1920×1080 frame to a no-op GL. The entities are all in sight, move and"
                        + " are animated, and each frame interpolates and sorts them. The peer is a hand-written loop"
                        + " that does the same with libGDX's SpriteBatch and Animation.",
                "Frame",
                "Tilewright",
                "SpriteBatch",
                "Ratio");
        HiddenWindow.run(WIDTH, HEIGHT, () -> measure(scratch, table));
        return List.of(table);
    }

    private static void measure(Path scratch, Table table) {
        Game swarm = crowd(scratch, false);
        Game fromAtlas = crowd(scratch, true);
        Runnable little = drawing(start(Maps.write(scratch.resolve("little.tmx"), 120, 68, 0, scenery(1))));
        Runnable much = drawing(start(Maps.write(scratch.resolve("much.tmx"), 120, 68, 0, scenery(10))));
        race(table, "10,000 entities", swarm, scratch);
        race(table, "The same from an atlas", fromAtlas, scratch);
        little.run();
        much.run();
        new NoOpGl().run(() -> {
            double[] millis = Stopwatch.race(20 * FRAMES, FRAMES, little, much);
            table.row("1,000 scenery objects, all in sight", Table.figure(millis[0], " ms"), "", "");
            table.row("The same among 100,000", Table.figure(millis[1], " ms"), "", "");
        });
    }

    private static Game crowd(Path scratch, boolean fromAtlas) {
        Game game = start(Maps.write(scratch.resolve("swarm.tmx"), 120, 68, 0, "<objectgroup/>"));
        StringBuilder atlas = new StringBuilder("tiles.png\n");
        for (int i = 0; i < 4; i++) {
            atlas.append("walk\nbounds: " + 16 * i + ", 0, 16, 16\nindex: " + i + "\n");
        }
        new FileHandle(scratch.resolve("tiles.atlas").toFile()).writeString(atlas.toString(), false);
        Random random = new Random(1);
        for (int i = 0; i < ENTITIES; i++) {
            game.world()
                    .spawn(
                            fromAtlas ? "atlasWalker" : "walker",
                            Map.of("x", random.nextInt(WIDTH - 16), "y", random.nextInt(HEIGHT - 16)));
        }
        return game;
    }

    private static void race(Table table, String name, Game crowd, Path scratch) {
        List<Runnable> drawings = List.of(drawing(crowd), spriteBatch(scratch.resolve("tiles.png"), crowd));
        drawings.forEach(Runnable::run);
        new NoOpGl().run(() -> {
            double[][] frames = new double[2][FRAMES];
            for (int frame = -20 * FRAMES; frame < FRAMES; frame++) {
                crowd.tick();
                for (int turn = 0; turn < 2; turn++) {
                    // The first finds more of the tick in the processor's cache, so they take turns at that.
                    int i = turn ^ (frame & 1);
                    frames[i][Math.max(0, frame)] = Stopwatch.cpuMillis(drawings.get(i));
                }
            }
            double ours = Stopwatch.median(frames[0]);
            double theirs = Stopwatch.median(frames[1]);
            table.row(name, Table.figure(ours, " ms"), Table.figure(theirs, " ms"), Table.figure(ours / theirs, "×"));
            table.row("Allocated", bytes(drawings.get(0)), bytes(drawings.get(1)), "");
        });
    }

    /** So many views in each direction, with a thousand objects in each. */
    private static String scenery(int views) {
        StringBuilder objects = new StringBuilder("<objectgroup>");
        Random random = new Random(2);
        for (int i = 0; i < views * views * 1000; i++) {
            int x = i / 1000 % views * WIDTH + random.nextInt(WIDTH);
            int y = i / 1000 / views * HEIGHT + random.nextInt(HEIGHT);
            objects.append("<object id='%d' gid='1' x='%d' y='%d' width='16' height='16'/>".formatted(i + 1, x, y));
        }
        return objects + "</objectgroup>";
    }

    private static Game start(Path map) {
        Game game = Game.in(map.resolveSibling(""))
                .map(map)
                .types(registry -> {
                    registry.register("walker", () -> new Walker(false));
                    registry.register("atlasWalker", () -> new Walker(true));
                })
                .start();
        game.world().camera().resize(WIDTH, HEIGHT);
        return game;
    }

    private static Runnable drawing(Game game) {
        Renderer renderer = new Renderer(game.world(), game.settings().rendering());
        return () -> {
            if (renderer.begin(WIDTH, HEIGHT)) {
                renderer.drawWorld(0.5);
                renderer.drawHud();
                renderer.end();
            }
        };
    }

    private static Runnable spriteBatch(Path sheet, Game game) {
        TextureRegion[] row = TextureRegion.split(new Texture(Gdx.files.absolute(sheet.toString())), 16, 16)[0];
        Animation<TextureRegion> walk = new Animation<>(1 / 8f, Arrays.copyOf(row, 4));
        SpriteBatch batch = new SpriteBatch(8191);
        Array<Walker> walkers = new Array<>(game.world().all(Walker.class).toArray(Walker[]::new));
        Comparator<Walker> byFeet = Comparator.comparingDouble(Walker::y);
        return () -> {
            walkers.sort(byFeet);
            batch.begin();
            for (int i = 0; i < walkers.size; i++) {
                Walker walker = walkers.get(i);
                TextureRegion frame = walk.getKeyFrame((float) game.world().time(), true);
                batch.draw(frame, (float) walker.x(), (float) (walker.y() - walker.step / 2));
            }
            batch.end();
        };
    }

    private static String bytes(Runnable drawing) {
        return Table.figure(Stopwatch.bytesPerRun(FRAMES, drawing), " bytes");
    }

    /** Goes up and down the view. */
    private static final class Walker extends Entity {
        private final boolean fromAtlas;
        private double step;

        Walker(boolean fromAtlas) {
            this.fromAtlas = fromAtlas;
        }

        @Override
        protected void init() {
            setWidth(16);
            setHeight(16);
            step = world().random().nextDouble() * 2 - 1;
            if (fromAtlas) {
                sprite().atlas("tiles.atlas");
            } else {
                sprite().sheet("tiles.png", 16, 16);
                sprite().animation("walk", List.of(0, 1, 2, 3), 8);
            }
            sprite().play("walk");
        }

        @Override
        protected void update(double dt) {
            if (y() + step < 0 || y() + step > HEIGHT - 16) {
                step = -step;
            }
            setY(y() + step);
        }
    }
}
